// The variadic functions find arguments beyond the fourth on the stack.
#include <stdio.h>

int main(void) {
  int a, b, width;
  unsigned mask;
  char letter, word[8];
  scanf("%d %d %d %x %c %7s", &a, &b, &width, &mask, &letter, word); // input: 42 -7 6 ff q tail
  printf("%+d %i %*d %#x %04X %o %c %.*s|\n", a, b, width, a, mask, mask, mask, letter, 3, word);
  return 0;
}

// expect: +42 -7     42 0xff 00FF 377 q tai|
