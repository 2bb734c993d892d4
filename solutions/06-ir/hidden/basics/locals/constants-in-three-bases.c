// Decimal, octal and hexadecimal constants of any width are stored exactly.
#include <stdio.h>

int main(void) {
  int zero = 0, octal = 0755, hex = 0x7fffABCD;
  int half_word = 32768, full_half = 65535, next = 65536;
  printf("%d %d %d\n", zero, octal, hex); // expect: 0 493 2147462093
  printf("%d %d %d\n", half_word, full_half, next); // expect: 32768 65535 65536
  return 0;
}
