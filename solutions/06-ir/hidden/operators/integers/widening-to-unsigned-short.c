// A negative char is sign-extended and then cut to 16 bits.
// extensions: integers
#include <stdio.h>

int main(void) {
  signed char c;
  scanf("%hhd", &c);
  unsigned short wide = c;
  unsigned long wider = c;
  printf("%d %lu %d\n", wide, wider, (short)(unsigned char)c);
}

// input: -5
// expect: 65531 4294967291 251
