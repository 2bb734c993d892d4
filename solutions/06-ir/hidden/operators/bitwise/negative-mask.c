// A negative constant has its upper bits set, which a 16-bit immediate does not give.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 305419899
  printf("%d %d\n", x & -8, x & ~0xff); // expect: 305419896 305419776
  printf("%d %d\n", x | -256, x ^ -1); // expect: -133 -305419900
  return 0;
}
