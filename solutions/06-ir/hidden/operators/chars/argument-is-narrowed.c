// An int passed to a char parameter is converted first.
#include <stdio.h>

int widen(char c) {
  return c;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 577 -129
  printf("%d %d %d\n", widen(a), widen(b), widen(a - 400)); // expect: 65 127 -79
  return 0;
}
