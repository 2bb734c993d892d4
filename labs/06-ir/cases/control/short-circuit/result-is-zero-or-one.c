// The logical operators give 0 or 1, never an operand's own value.
#include <stdio.h>

int main(void) {
  int a, b, zero;
  scanf("%d %d %d", &a, &b, &zero); // input: 4 2 0
  printf("%d %d %d\n", a && b, a || b, zero || b); // expect: 1 1 1
  printf("%d %d %d\n", !a, !zero, !!a); // expect: 0 1 1
  return 0;
}
