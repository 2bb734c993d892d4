// In a < b < c it is the 0 or 1 from a < b that is compared with c.
#include <stdio.h>

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 30 20 10
  printf("%d %d\n", a > b > c, a < b < c); // expect: 0 1
  printf("%d %d\n", a == b + c == a, a > b == b > c); // expect: 0 1
  return 0;
}
