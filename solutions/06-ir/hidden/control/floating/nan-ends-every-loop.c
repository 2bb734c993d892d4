// A loop's test fails for a NaN, at the top or at the bottom.
// extensions: floating
#include <stdio.h>

int main(void) {
  double zero;
  scanf("%lf", &zero);
  double n = zero / zero;
  int trips = 0;
  while (n <= 5 && trips < 9) trips++;
  do trips++;
  while (n > 5 && trips < 9);
  for (; n >= 5 && trips < 9;) trips++;
  printf("%d\n", trips);
}

// input: 0
// expect: 1
