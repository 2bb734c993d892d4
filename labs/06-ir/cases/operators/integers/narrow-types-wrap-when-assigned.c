// A value is cut down to the type that receives it.
// extensions: integers
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  short s = n;
  unsigned short us = n;
  signed char sc = n;
  unsigned char uc = n;
  printf("%d %d %d %d\n", s, us, sc, uc);
}

// input: 100000
// expect: -31072 34464 -96 160
