// A function pointer survives a trip through another function type.
// extensions: function-pointers
#include <stdio.h>

char narrow(int n) { return n * 40; }

int main(void) {
  void (*any)(void) = (void (*)(void))narrow;
  char (*vague)() = narrow;
  int n;
  scanf("%d", &n);
  printf("%d %d\n", ((char (*)(int))any)(n), vague(n + 1));
}

// input: 7
// expect: 24 64
