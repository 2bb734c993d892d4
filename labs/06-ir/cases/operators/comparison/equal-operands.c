// Strict and non-strict comparisons differ when the operands are equal.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 6 6
  printf("%d %d\n", a < b, a <= b); // expect: 0 1
  printf("%d %d\n", a > b, a >= b); // expect: 0 1
  printf("%d %d\n", a == b, a != b); // expect: 1 0
  return 0;
}
