// A compound assignment narrows its result but not its right operand.
#include <stdio.h>

int main(void) {
  int n, wide;
  scanf("%d %d", &n, &wide); // input: 100 258
  char quotient = n, remainder = n, product = n;
  quotient /= wide;
  remainder %= wide;
  product *= 3;
  printf("%d %d %d\n", quotient, remainder, product); // expect: 0 100 44
  return 0;
}
