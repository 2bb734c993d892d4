// The result of a comparison can be used in arithmetic.
#include <stdio.h>

int sign(int n) {
  return (n > 0) - (n < 0);
}

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: -40 0 25
  printf("%d %d %d\n", sign(a), sign(b), sign(c)); // expect: -1 0 1
  return 0;
}
