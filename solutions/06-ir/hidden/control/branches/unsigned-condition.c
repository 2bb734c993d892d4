// A branch on an unsigned comparison ignores the sign bit.
#include <stdio.h>

void order(unsigned a, unsigned b) {
  if (a < b) putchar('l');
  if (a <= b) putchar('L');
  if (a > b) putchar('g');
  if (a >= b) putchar('G');
  if (a > 0) putchar('+');
  putchar('\n');
}

int main(void) {
  unsigned big, small;
  scanf("%u %u", &big, &small); // input: 2147483648 1
  order(big, small); // expect: gG+
  order(small, big); // expect: lL+
  order(big, big); // expect: LG+
  return 0;
}
