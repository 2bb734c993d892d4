// Results beyond the range become infinite or fade to zero.
// extensions: floating
#include <stdio.h>

int main(void) {
  double big;
  scanf("%lf", &big);
  printf("%g %g %g %g\n", big * big, -big * big, 1e-20 / big, 1 / big / big);
  printf("%d\n", big * big > 1.7e308);
}

// input: 1e300
// expect: inf -inf 9.99989e-321 0
// expect: 1
