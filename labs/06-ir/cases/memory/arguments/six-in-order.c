// Arguments after the fourth reach their parameters too.
#include <stdio.h>

void show(int a, int b, int c, int d, int e, int f) {
  printf("%d %d %d\n", a, b, c); // expect: 10 11 12
  printf("%d %d %d\n", d, e, f); // expect: 13 14 15
}

int main(void) {
  int x;
  scanf("%d", &x); // input: 10
  show(x, x + 1, x + 2, x + 3, x + 4, x + 5);
  return 0;
}
