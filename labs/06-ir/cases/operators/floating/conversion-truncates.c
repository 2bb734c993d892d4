// A conversion to int rounds towards zero.
// extensions: floating
#include <stdio.h>

int main(void) {
  double x;
  int n;
  scanf("%lf %d", &x, &n);
  printf("%d %d %g %g\n", (int)x, (int)-x, (double)(n / 2), (double)n / 2);
}

// input: 2.9 7
// expect: 2 -2 3 3.5
