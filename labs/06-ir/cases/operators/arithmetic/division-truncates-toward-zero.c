// A quotient rounds toward zero; a remainder has the dividend's sign.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 23 4
  printf("%d %d\n", -a / b, -a % b); // expect: -5 -3
  printf("%d %d\n", a / -b, a % -b); // expect: -5 3
  printf("%d %d\n", -a / -b, -a % -b); // expect: 5 -3
  return 0;
}
