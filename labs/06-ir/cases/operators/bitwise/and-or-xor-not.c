// The four bitwise operators work on each bit separately.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 12 10
  printf("%d\n", a & b); // expect: 8
  printf("%d\n", a | b); // expect: 14
  printf("%d\n", a ^ b); // expect: 6
  printf("%d\n", ~a); // expect: -13
  return 0;
}
