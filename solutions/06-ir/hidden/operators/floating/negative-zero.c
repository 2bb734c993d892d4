// Negating 0 gives -0, which equals 0 but keeps its sign.
// extensions: floating
#include <stdio.h>

int main(void) {
  double zero;
  scanf("%lf", &zero);
  float small = zero;
  printf("%g %g %g %g\n", -zero, 0 - zero, 1 / -zero, -small);
  printf("%d %d %g\n", -zero == zero, !-zero, zero * -0.0);
}

// input: 0
// expect: -0 0 -inf -0
// expect: 1 1 -0
