// Unsigned arithmetic across 2 to the 31 does not trap as add and sub do.
#include <stdio.h>

int main(void) {
  unsigned x, one;
  scanf("%u %u", &x, &one); // input: 2147483647 1
  unsigned top = x + one;
  printf("%u %u %u\n", top, x + 1, top + top); // expect: 2147483648 2147483648 0
  printf("%u %u %u\n", top - one, top - 1, -top); // expect: 2147483647 2147483647 2147483648
  return 0;
}
