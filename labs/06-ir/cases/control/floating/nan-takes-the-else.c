// Neither an ordering nor its opposite holds for a NaN.
// extensions: floating
#include <stdio.h>

int main(void) {
  double zero;
  scanf("%lf", &zero);
  double n = zero / zero;
  if (n < 1) puts("less");
  else if (n >= 1) puts("not less");
  else puts("unordered");
}

// input: 0
// expect: unordered
