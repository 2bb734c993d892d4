// A fraction and a NaN are true, and -0 is false.
// extensions: floating
#include <stdio.h>

int main(void) {
  double fraction, zero;
  scanf("%lf %lf", &fraction, &zero);
  if (fraction) puts("fraction");
  if (zero) puts("zero");
  if (zero / zero) puts("nan");
  printf("%d %d\n", fraction && zero, zero || fraction);
}

// input: 0.25 -0
// expect: fraction
// expect: nan
// expect: 0 1
