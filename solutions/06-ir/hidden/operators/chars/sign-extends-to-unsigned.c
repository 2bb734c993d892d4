// A negative char becomes an int first, and only then an unsigned.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 240
  char c = n;
  unsigned u = c;
  printf("%u %u\n", u, (unsigned)c >> 24); // expect: 4294967280 255
  printf("%d %d %d\n", c == 240, c & 255, c >> 2); // expect: 0 240 -4
  return 0;
}
