// The five bitwise compound assignments each use their own operator.
#include <stdio.h>

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 90 3
  printf("%d\n", x <<= y); // expect: 720
  printf("%d\n", x |= 0x55); // expect: 725
  printf("%d\n", x &= 0x1f6); // expect: 212
  printf("%d\n", x ^= y + 16); // expect: 199
  x = -x;
  printf("%d\n", x >>= y); // expect: -25
  return 0;
}
