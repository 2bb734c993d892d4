// A constant left operand is not exchanged with the right one.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 7
  printf("%d %d %d\n", 100 - x, 100 / x, 100 % x); // expect: 93 14 2
  printf("%d %d %d\n", 0 - x, 1 / x, 1 % x); // expect: -7 0 1
  return 0;
}
