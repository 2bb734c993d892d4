// In x *= a + b the sum is worked out first.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 2 3
  int product = 10, difference = 10, quotient = 100;
  product *= a + b;
  difference -= a - b;
  quotient /= a * b;
  printf("%d %d %d\n", product, difference, quotient); // expect: 50 11 16
  return 0;
}
