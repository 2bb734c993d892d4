// Storing an int in a char keeps the low byte, which is read back with its sign.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 321 200
  char c = a;
  printf("%d\n", c); // expect: 65
  c = b;
  printf("%d\n", c); // expect: -56
  return 0;
}
