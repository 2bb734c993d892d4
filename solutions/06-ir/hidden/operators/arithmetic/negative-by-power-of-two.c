// Dividing a negative number by a power of two is neither a shift nor a mask.
#include <stdio.h>

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: -13 -1
  printf("%d %d %d %d\n", x / 2, x / 4, x / 8, y / 2); // expect: -6 -3 -1 0
  printf("%d %d %d %d\n", x % 2, x % 4, x % 8, y % 2); // expect: -1 -1 -5 -1
  return 0;
}
