// Constants on both sides of the 16-bit limits are added and subtracted exactly.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 1
  printf("%d %d %d %d\n", x + 32767, x + 32768, x + 65535, x + 65536);
  printf("%d %d %d %d\n", x - 32768, x - 32769, x + -32768, x - -32768);
  return 0;
}

// expect: 32768 32769 65536 65537
// expect: -32767 -32768 -32767 32769
