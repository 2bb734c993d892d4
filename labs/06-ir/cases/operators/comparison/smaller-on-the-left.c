// Each of the six comparisons gives exactly 0 or 1.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 3 9
  printf("%d %d\n", a < b, a <= b); // expect: 1 1
  printf("%d %d\n", a > b, a >= b); // expect: 0 0
  printf("%d %d\n", a == b, a != b); // expect: 0 1
  return 0;
}
