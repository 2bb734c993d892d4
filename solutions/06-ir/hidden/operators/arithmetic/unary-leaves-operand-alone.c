// Unary minus and plus give a new value and do not change the variable.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 9
  int negated = -x;
  printf("%d %d %d\n", negated, x, +x); // expect: -9 9 9
  printf("%d %d %d\n", -(-x), x - -x, -(x + 1)); // expect: 9 18 -10
  return 0;
}
