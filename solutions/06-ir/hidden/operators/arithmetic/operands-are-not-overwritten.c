// An operation does not write its result over an operand that is still needed.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 6 4
  int c = (a + b) * (a - b) + a;
  b = a - b * b + b;
  printf("%d %d %d\n", a, b, c); // expect: 6 -6 26
  return 0;
}
