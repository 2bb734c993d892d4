// Pointers step over floats and doubles.
// extensions: floating
#include <stdio.h>

int main(void) {
  double a[3], sum = 0;
  float b[3];
  for (double *p = a; p < a + 3; p++) scanf("%lf", p);
  for (float *p = b; p < b + 3; p++) scanf("%f", p);
  for (int i = 0; i < 3; i++) sum += a[i] *= b[i];
  printf("%g %g\n", sum, a[2]);
}

// input: 1 2 3 0.5 0.25 0.125
// expect: 1.375 0.375
