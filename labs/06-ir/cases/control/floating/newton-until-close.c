// A loop may end on a floating test.
// extensions: floating
#include <stdio.h>

int main(void) {
  double n;
  scanf("%lf", &n);
  double root = n;
  while (root * root - n > 1e-12) root = (root + n / root) / 2;
  printf("%.10f\n", root);
}

// input: 2
// expect: 1.4142135624
