// A union is passed and returned as a struct is.
// extensions: union, struct-values
#include <stdio.h>

union word {
  char bytes[4];
  unsigned whole;
};

union word shifted(union word w) {
  w.whole <<= 8;
  return w;
}

int main(void) {
  union word w;
  scanf("%x", &w.whole);
  printf("%c %x\n", shifted(w).bytes[2], w.whole);
}

// input: 4142
// expect: A 4142
