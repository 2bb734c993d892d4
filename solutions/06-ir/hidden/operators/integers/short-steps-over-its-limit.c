// A short is stepped as an int and converted back.
// extensions: integers
#include <stdio.h>

int main(void) {
  short s;
  signed char c;
  scanf("%hd %hhd", &s, &c);
  printf("%d %d\n", s++, --c);
  printf("%d %d\n", s, c);
}

// input: 32767 -128
// expect: 32767 127
// expect: -32768 127
