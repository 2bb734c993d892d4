// Every member of a union starts at its first byte.
// extensions: union
#include <stdio.h>

union word {
  unsigned whole;
  char bytes[4];
};

int main(void) {
  union word w;
  scanf("%x", &w.whole);
  printf("%c%c\n", w.bytes[0], w.bytes[3]);
  w.bytes[1] = 0;
  printf("%x\n", w.whole);
}

// input: 64636261
// expect: ad
// expect: 64630061
