// A call's result can be called at once.
// extensions: function-pointers
#include <stdio.h>

int up(int n) { return n + 1; }
int down(int n) { return n - 1; }
int (*choose(int rising))(int) { return rising ? up : down; }

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d %d\n", choose(n)(10), choose(!n)(choose(0)(10)));
}

// input: 1
// expect: 11 8
