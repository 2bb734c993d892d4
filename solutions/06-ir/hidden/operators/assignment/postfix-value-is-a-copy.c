// The old value from a postfix operator is kept after the variable has changed.
#include <stdio.h>

int twice(int n) {
  return 2 * n;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 5 20
  int sum = a++ + b--;
  int doubled = twice(a++);
  int negated = -b--;
  printf("%d %d %d\n", sum, doubled, negated); // expect: 25 12 -19
  printf("%d %d\n", a, b); // expect: 7 18
  return 0;
}
