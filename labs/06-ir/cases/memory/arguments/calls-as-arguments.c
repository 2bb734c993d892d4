// An inner call does not disturb the arguments already worked out for the outer one.
#include <stdio.h>

int digits(int a, int b, int c, int d, int e) {
  return a * 10000 + b * 1000 + c * 100 + d * 10 + e;
}

int sum(int a, int b, int c, int d, int e) {
  return a + b + c + d + e;
}

int main(void) {
  int x;
  scanf("%d", &x); // input: 1
  printf("%d\n", digits(x, sum(x, 0, 0, 0, x), 3, sum(0, x, x, x, x), sum(x, x, x, x, x)));
  return 0;
}

// expect: 12345
