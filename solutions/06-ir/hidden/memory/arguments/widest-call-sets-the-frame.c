// Room for outgoing arguments fits the widest call, even one nested in a narrow call.
#include <stdio.h>

int sum(int a, int b, int c, int d, int e, int f, int g, int h, int i) {
  return a + b + c + d + e + f + g + h + i;
}

int minus(int a, int b) {
  return a - b;
}

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 3 1000
  int result = minus(y, sum(x, 1, 1, 1, minus(y, x), 1, minus(9, x), 1, 1));
  printf("%d %d %d\n", result, x, y); // expect: -12 3 1000
  return 0;
}
