// A conversion between types of one width can still change the value.
// extensions: integers
#include <stdio.h>

int main(void) {
  signed char c;
  short s;
  scanf("%hhd %hd", &c, &s);
  printf("%d %d\n", (unsigned char)c, (unsigned short)s);
  printf("%d %d\n", (signed char)(unsigned char)c, (short)(unsigned short)s);
}

// input: -2 -3
// expect: 254 65533
// expect: -2 -3
