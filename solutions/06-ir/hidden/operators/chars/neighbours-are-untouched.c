// Storing a char writes one byte.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: -1
  char a = 1, b = 2, c = 3, d = 4;
  int after = 5;
  b = n;
  scanf(" %c", &c); // input: Z
  printf("%d %d %d %d %d\n", a, b, c, d, after); // expect: 1 -1 90 4 5
  return 0;
}
