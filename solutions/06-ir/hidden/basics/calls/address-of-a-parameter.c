// A parameter has an address that a library function can store through.
#include <stdio.h>

int replace_second(int a, int b, int c) {
  scanf("%d", &b); // input: 77
  printf("%d %d %d\n", a, b, c); // expect: 1 77 3
  return b;
}

int main(void) {
  int b = 2;
  int result = replace_second(1, b, 3);
  printf("%d %d\n", b, result); // expect: 2 77
  return 0;
}
