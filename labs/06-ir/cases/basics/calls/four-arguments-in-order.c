// Each of four arguments reaches its own parameter.
#include <stdio.h>

void show_reversed(int a, int b, int c, int d) {
  printf("%d %d %d %d\n", d, c, b, a); // expect: 2 22 1 11
}

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 11 22
  show_reversed(x, 1, y, 2);
  return 0;
}
