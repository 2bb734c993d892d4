// Doubles in a struct stay aligned, beside floating arguments.
// extensions: floating, struct-values
#include <stdio.h>

struct complex { double re, im; };

struct complex scaled_square(double by, struct complex z) {
  struct complex result = {by * (z.re * z.re - z.im * z.im), by * 2 * z.re * z.im};
  return result;
}

int main(void) {
  struct complex z;
  char pad = 2;
  scanf("%lf %lf", &z.re, &z.im);
  z = scaled_square(0.5, scaled_square(pad, z));
  printf("%g %g\n", z.re, z.im);
}

// input: 1.5 -2
// expect: -65.875 42
