// With no prototype, a float argument is passed as a double.
// extensions: floating
#include <stdio.h>

double scale();

int main(void) {
  float x;
  char n = 4;
  scanf("%f", &x);
  printf("%g\n", scale(x, n));
}

double scale(double x, int n) { return x * n; }

// input: 0.75
// expect: 3
