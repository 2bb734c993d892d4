// A mask may reach into the upper half of the word.
#include <stdio.h>

int main(void) {
  unsigned x;
  scanf("%u", &x); // input: 305419896
  printf("%x\n", x & 0x00ff00ff); // expect: 340078
  printf("%x\n", x | 0x10000); // expect: 12355678
  printf("%x\n", x ^ 0x7fff0000); // expect: 6dcb5678
  return 0;
}
