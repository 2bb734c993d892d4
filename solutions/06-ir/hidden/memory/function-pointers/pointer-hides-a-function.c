// A call by name goes through a local pointer of that name.
// extensions: function-pointers
#include <stdio.h>

int step(int n) { return n + 1; }
int leap(int n) { return n + 100; }
int run(int step(int), int n) { return step(n); }

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d %d\n", run(leap, n), step(n));
}

// input: 2
// expect: 102 3
