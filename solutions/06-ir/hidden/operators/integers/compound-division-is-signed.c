// An unsigned char is divided as an int.
// extensions: integers
#include <stdio.h>

int main(void) {
  unsigned char a, b;
  int divisor;
  scanf("%hhu %d", &a, &divisor);
  b = a;
  a /= divisor;
  b %= divisor;
  printf("%d %d\n", a, b);
}

// input: 200 -3
// expect: 190 2
