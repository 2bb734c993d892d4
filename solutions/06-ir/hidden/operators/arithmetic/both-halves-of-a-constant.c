// A wide constant whose low half looks negative, or is zero, is loaded exactly.
#include <stdio.h>

int main(void) {
  unsigned x;
  scanf("%u", &x); // input: 0
  printf("%x %x %x\n", x + 0x12348000, x + 0x7fffffff, x + 0xffff0000);
  printf("%x %x %x\n", x + 0xffff7fff, x + 0x80000000, x + 0xdeadbeef);
  printf("%u %u\n", x + -65536, x + -2147483647);
  return 0;
}

// expect: 12348000 7fffffff ffff0000
// expect: ffff7fff 80000000 deadbeef
// expect: 4294901760 2147483649
