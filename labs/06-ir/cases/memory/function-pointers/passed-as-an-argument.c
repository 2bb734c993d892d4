// A function can be handed to another.
// extensions: function-pointers
#include <stdio.h>

int square(int n) { return n * n; }
int negate(int n) { return -n; }
int twice(int (*f)(int), int n) { return f((*f)(n)); }

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d %d\n", twice(square, n), twice(&negate, n));
}

// input: 3
// expect: 81 3
