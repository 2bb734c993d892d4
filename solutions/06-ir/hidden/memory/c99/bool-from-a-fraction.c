// A fraction is true, and -0 is false.
// extensions: floating, c99
#include <stdio.h>

_Bool fixed = 0.5;

int main(void) {
  double x;
  scanf("%lf", &x);
  _Bool a = x, b = x * -0.0, c = 1;
  c *= x;
  printf("%d %d %d %d %g\n", a, b, c, fixed, a / 2.0);
}

// input: 0.25
// expect: 1 0 1 1 0.5
