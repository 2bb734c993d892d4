// Dividing an int by an unsigned in place is an unsigned division.
#include <stdio.h>

int main(void) {
  int quotient, remainder;
  scanf("%d %d", &quotient, &remainder); // input: -9 -9
  unsigned divisor, big;
  scanf("%u %u", &divisor, &big); // input: 4 4000000001
  quotient /= divisor;
  remainder %= divisor;
  big /= 3;
  printf("%d %d\n", quotient, remainder); // expect: 1073741821 3
  printf("%u\n", big); // expect: 1333333333
  return 0;
}
