// A cast narrows even when nothing is stored.
// extensions: integers
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d %d %d %d\n", (short)n, (unsigned short)n, (signed char)n, (unsigned char)n);
}

// input: -40000
// expect: 25536 25536 -64 192
