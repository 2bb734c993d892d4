// Narrow members read the same bytes with their own sign.
// extensions: union, integers
#include <stdio.h>

union word {
  unsigned long whole;
  short halves[2];
  unsigned char bytes[4];
};

int main(void) {
  union word w;
  scanf("%lx", &w.whole);
  printf("%d %d %d\n", w.halves[0], w.halves[1], w.bytes[1]);
}

// input: 8001ff7f
// expect: -129 -32767 255
