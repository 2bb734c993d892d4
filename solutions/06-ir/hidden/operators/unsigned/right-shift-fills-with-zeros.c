// An unsigned value shifted right gains zeros at the top.
#include <stdio.h>

int main(void) {
  unsigned x, count;
  scanf("%u %u", &x, &count); // input: 4026531840 4
  printf("%x %x\n", x >> count, x >> 31); // expect: f000000 1
  printf("%x\n", x >> 8); // expect: f00000
  return 0;
}
