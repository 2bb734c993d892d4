// Each compound assignment applies its operator and stores the result.
#include <stdio.h>

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 50 7
  x += y;
  x *= y;
  printf("%d\n", x); // expect: 399
  x -= 3;
  x /= y;
  printf("%d\n", x); // expect: 56
  x %= 10;
  printf("%d\n", x); // expect: 6
  return 0;
}
