// A character literal is an int with the value that a char would have.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 255
  char c = n;
  printf("%d %d %d %d\n", '\n', '\0', '\\', '\''); // expect: 10 0 92 39
  printf("%d %d %d %d\n", '\101', '\x7f', '\377', c - '\xff'); // expect: 65 127 -1 0
  return 0;
}
