// Of the comparisons, only != holds for a NaN.
// extensions: floating
#include <stdio.h>

int main(void) {
  double zero;
  scanf("%lf", &zero);
  double n = zero / zero;
  printf("%d %d %d %d %d %d %d\n", n < 1, n <= 1, n > 1, n >= 1, n == n, n != n, !n);
}

// input: 0
// expect: 0 0 0 0 0 1 0
