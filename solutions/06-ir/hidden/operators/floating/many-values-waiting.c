// Each partial result survives the calls that come after it.
// extensions: floating
#include <stdio.h>

double twice(double x) { return x + x; }

int main(void) {
  double x;
  scanf("%lf", &x);
  printf("%g\n", x * 3 + (twice(x) - (x / 4 + twice(twice(x) + 1))));
  printf("%g\n", x + (x * (x - (x + (x * (x - (x + (x * (x - (x + 1))))))))));
}

// input: 1.5
// expect: -0.875
// expect: -1.875
