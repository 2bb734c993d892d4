// Parameters survive being passed on in another order.
#include <stdio.h>

void show(int a, int b, int c, int d) {
  printf("%d %d %d %d\n", a, b, c, d); // expect: 2 3 4 1
}

void rotate(int a, int b, int c, int d) {
  show(b, c, d, a);
}

int main(void) {
  int a, b, c, d;
  scanf("%d %d %d %d", &a, &b, &c, &d); // input: 1 2 3 4
  rotate(a, b, c, d);
  return 0;
}
