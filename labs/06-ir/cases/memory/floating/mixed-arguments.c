// Integers, floats and doubles may be passed in any order.
// extensions: floating
#include <stdio.h>

double mix(int a, double b, float c, int d, double e) { return a + b * 10 + c * 100 + d * e; }

int main(void) {
  double x;
  scanf("%lf", &x);
  printf("%g\n", mix(1, x, x / 2, 4, 1000));
}

// input: 0.5
// expect: 4031
