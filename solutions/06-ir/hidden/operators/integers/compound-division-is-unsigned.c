// A short is divided as an unsigned long when the divisor is one.
// extensions: integers
#include <stdio.h>

int main(void) {
  short s;
  unsigned long divisor;
  scanf("%hd %lu", &s, &divisor);
  printf("%d\n", s /= divisor);
}

// input: -100 7
// expect: 18710
