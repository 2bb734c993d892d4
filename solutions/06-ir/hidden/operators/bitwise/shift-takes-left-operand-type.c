// An unsigned count does not make the shifted int unsigned.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: -64
  unsigned count;
  scanf("%u", &count); // input: 2
  printf("%d\n", x >> count); // expect: -16
  printf("%d\n", x >> 1u); // expect: -32
  return 0;
}
