// Arithmetic on constants follows the same rules as arithmetic at run time.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: -7 2
  printf("%d %d\n", -7 / 2, a / b); // expect: -3 -3
  printf("%d %d\n", -7 % 2, a % b); // expect: -1 -1
  printf("%d %d\n", 7 / 2 * 2, -a / b * b); // expect: 6 6
  return 0;
}
