// A cast to char narrows a value in the middle of an expression.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 1000
  printf("%d %d %d\n", (char)x, (char)x + 1, (char)(x + 152)); // expect: -24 -23 -128
  printf("%d %d %d\n", (char)256, (char)255, x); // expect: 0 -1 1000
  return 0;
}
