// Arithmetic on doubles.
// extensions: floating
#include <stdio.h>

int main(void) {
  double a, b;
  scanf("%lf %lf", &a, &b);
  printf("%g %g %g %g %g\n", a + b, a - b, a * b, a / b, -a);
}

// input: 7.5 -2
// expect: 5.5 9.5 -15 -3.75 -7.5
