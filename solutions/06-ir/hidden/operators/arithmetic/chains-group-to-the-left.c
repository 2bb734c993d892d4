// Subtraction, division and remainder group from the left.
#include <stdio.h>

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 100 7 4
  printf("%d %d\n", a - b - c, a - (b - c)); // expect: 89 97
  printf("%d %d\n", a / b / c, a / b * c); // expect: 3 56
  printf("%d %d\n", a % b % c, a * b % c); // expect: 2 0
  return 0;
}
