// The simple operators, with operands in both orders.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 17 5
  printf("%d\n", a + b); // expect: 22
  printf("%d %d\n", a - b, b - a); // expect: 12 -12
  printf("%d %d\n", a * b, -a * b); // expect: 85 -85
  return 0;
}
