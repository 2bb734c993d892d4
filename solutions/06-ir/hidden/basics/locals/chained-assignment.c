// An assignment has a value, which can be assigned or passed on.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 21
  int a = 1, b = 2, c = 3;
  a = b = n;
  printf("%d\n", c = a); // expect: 21
  printf("%d %d %d\n", a, b, c); // expect: 21 21 21
  return 0;
}
