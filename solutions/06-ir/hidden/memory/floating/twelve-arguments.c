// Most of a long argument list is on the stack.
// extensions: floating
#include <stdio.h>

double weigh(float a, int b, double c, char d, float e, double f, int g, double h, float i,
             float j, int k, double l) {
  return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i + 10 * j + 11 * k + l;
}

int main(void) {
  double x;
  scanf("%lf", &x);
  printf("%.4f\n", weigh(x, 1, x * 3, 2, x / 2, x / 4, 3, x * 5, x / 8, x * 7, 4, x * 999));
}

// input: 0.5
// expect: 637.0625
