// Results beyond the range become infinite or fade to zero.
// extensions: floating
#include <stdio.h>

int main(void) {
  double big;
  scanf("%lf", &big);
  printf("%g %g %a %g\n", big * big, -big * big, 1e-20 / big, 1 / big / big);
  printf("%d\n", big * big > 1.7e308);
}

// input: 0x1p1000
// expect: inf -inf 0x0.00000000000bdp-1022 0
// expect: 1
