// The comma operator runs its left side, then gives its right side.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 4 9
  int result = (a += b, a * 2);
  printf("%d %d\n", a, result); // expect: 13 26
  return 0;
}
