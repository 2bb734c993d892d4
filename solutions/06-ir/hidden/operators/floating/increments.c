// ++ and -- add and take 1.0.
// extensions: floating
#include <stdio.h>

int main(void) {
  double x;
  scanf("%lf", &x);
  float f = x;
  printf("%g %g\n", x++, --f);
  printf("%g %g\n", ++x, f--);
  printf("%g\n", f);
}

// input: 0.25
// expect: 0.25 -0.75
// expect: 2.25 -0.75
// expect: -1.75
