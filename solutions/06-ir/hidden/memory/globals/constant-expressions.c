// A global's initialiser is computed with C's rules and converted to its type.
#include <stdio.h>

int area = 6 * 7 - -9 / 2;
unsigned half = -1u / 2;
int shifted = -64 >> 2;
char wrapped = 300;
int size = sizeof(int[5]) + 'a';
int chosen = 3 > 2 && !0 ? 10 : 20;
unsigned top = 0xfffffffe;

int main(void) {
  printf("%d %d %d %d %d\n", area, shifted, wrapped, size, chosen); // expect: 46 -16 44 117 10
  printf("%u %u\n", half, top); // expect: 2147483647 4294967294
  return 0;
}
