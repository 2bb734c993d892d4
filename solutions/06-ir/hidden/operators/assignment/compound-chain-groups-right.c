// A compound assignment gives the stored value to the one on its left.
#include <stdio.h>

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 100 20 3
  a -= b *= c += 2;
  printf("%d %d %d\n", a, b, c); // expect: 0 100 5
  b += b;
  c *= c;
  printf("%d %d\n", b, c); // expect: 200 25
  return 0;
}
