// A union shows how floating values are stored.
// extensions: union, floating
#include <stdio.h>

union bits {
  double wide;
  float narrow;
  unsigned words[2];
};

int main(void) {
  union bits b;
  scanf("%lf", &b.wide);
  printf("%x %x\n", b.words[1], b.words[0]);
  b.narrow = b.wide * 2;
  b.words[0] += 1 << 23;
  printf("%g\n", b.narrow);
}

// input: -2.5
// expect: c0040000 0
// expect: -10
