// Multiplication gives the low word, for large and negative operands too.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 46340 -46341
  printf("%d %d\n", a * a, a * b); // expect: 2147395600 -2147441940
  printf("%d %d %d\n", b * -3, b * 0, b * 1); // expect: 139023 0 -46341
  return 0;
}
