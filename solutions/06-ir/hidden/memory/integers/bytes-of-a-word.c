// unsigned char sees an object's bytes, lowest first.
// extensions: integers
#include <stdio.h>

int main(void) {
  unsigned long word;
  unsigned char text[] = "\377a";
  scanf("%lx", &word);
  unsigned char *bytes = (unsigned char *)&word;
  printf("%d %d %d %d\n", bytes[0], bytes[3], text[0], text[2]);
}

// input: deadbeef
// expect: 239 222 255 0
