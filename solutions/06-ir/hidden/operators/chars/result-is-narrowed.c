// A function that returns char converts its result.
#include <stdio.h>

char low_byte(int n) {
  return n;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 4660 65408
  printf("%d %d\n", low_byte(a), low_byte(b)); // expect: 52 -128
  printf("%d\n", low_byte(b) / 2); // expect: -64
  return 0;
}
