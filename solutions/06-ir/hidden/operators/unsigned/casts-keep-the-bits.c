// A cast between int and unsigned changes only how later operators read the value.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: -16
  unsigned u = x;
  printf("%u %u %u\n", u, (unsigned)x / 2, (unsigned)x % 7); // expect: 4294967280 2147483640 2
  printf("%d %d\n", (int)u / 2, (int)u % 7); // expect: -8 -2
  return 0;
}
