// The six comparisons when the left operand is the larger.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 12 4
  printf("%d %d\n", a < b, a <= b); // expect: 0 0
  printf("%d %d\n", a > b, a >= b); // expect: 1 1
  printf("%d %d\n", a == b, a != b); // expect: 0 1
  return 0;
}
