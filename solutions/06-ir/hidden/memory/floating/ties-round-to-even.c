// printf rounds the exact binary value.
// extensions: floating
#include <stdio.h>

int main(void) {
  double x[4];
  for (int i = 0; i < 4; i++) scanf("%lf", &x[i]);
  printf("%.0f %.0f %.2f %.2f %.2E %#.3G\n", x[0], x[1], x[2], x[3], x[2], x[1] * 1e-7);
}

// input: 0.5 2.5 0.125 2.675
// expect: 0 2 0.12 2.67 1.25E-01 2.50E-07
