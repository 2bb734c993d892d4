// A hexadecimal constant too large for an int is unsigned without any suffix.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 1
  printf("%u %d\n", -x / 0x80000000, -x / 0x7fffffff); // expect: 1 0
  printf("%u %u\n", 0xffffffff / (x + 1), 0x80000000 % (x + 6)); // expect: 2147483647 2
  return 0;
}
