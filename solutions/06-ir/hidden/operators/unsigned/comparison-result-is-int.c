// Comparing unsigned values gives a signed int.
#include <stdio.h>

int main(void) {
  unsigned a, b;
  scanf("%u %u", &a, &b); // input: 1 2
  printf("%d %d\n", (a < b) - 2 < 0, a - 2 < 0); // expect: 1 0
  printf("%d\n", ((a == b) - 8) / 2); // expect: -4
  return 0;
}
