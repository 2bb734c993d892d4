// An unsigned count does not make the shifted int unsigned.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: -64
  unsigned count;
  scanf("%u", &count); // input: 2
  printf("%d %d\n", x >> count, (x >> count) < 0); // expect: -16 1
  x >>= 1u;
  printf("%d\n", x); // expect: -32
  return 0;
}
