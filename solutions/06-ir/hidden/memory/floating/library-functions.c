// The library takes and returns doubles.
// extensions: floating
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  double x;
  scanf("%lf", &x);
  printf("%g %g %g %g\n", sqrt(x), floor(-x), fmod(x, 2), ldexp(x, -2));
  printf("%g %g\n", copysign(3, -x), atof("1e3") + fabs(-x));
}

// input: 6.25
// expect: 2.5 -7 0.25 1.5625
// expect: -3 1006.25
