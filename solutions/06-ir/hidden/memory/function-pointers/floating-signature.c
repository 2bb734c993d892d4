// A call through a pointer passes doubles as a direct one does.
// extensions: floating, function-pointers
#include <stdio.h>

double cube(double x) { return x * x * x; }
double slope(double (*f)(double), double x, float h) { return (f(x + h) - f(x - h)) / (2 * h); }

int main(void) {
  double x;
  scanf("%lf", &x);
  printf("%.6f\n", slope(cube, x, 0.125f));
}

// input: 3
// expect: 27.015625
