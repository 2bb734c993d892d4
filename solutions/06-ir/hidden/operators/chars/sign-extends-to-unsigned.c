// A negative char becomes an int first, and only then an unsigned.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 240
  char c = n;
  unsigned u = c;
  printf("%u %u\n", u, (unsigned)c + 1); // expect: 4294967280 4294967281
  printf("%d %d\n", c - 240, c / 4); // expect: -256 -4
  return 0;
}
