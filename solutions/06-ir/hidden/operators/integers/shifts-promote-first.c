// A narrow operand is an int by the time that it is shifted.
// extensions: integers
#include <stdio.h>

int main(void) {
  unsigned char c;
  short s;
  scanf("%hhu %hd", &c, &s);
  printf("%d %d %d\n", c << 4, s >> 1, (unsigned short)s >> 1);
  c <<= 1;
  s >>= 3ul;
  printf("%d %d\n", c, s);
}

// input: 129 -129
// expect: 2064 -65 32703
// expect: 2 -17
