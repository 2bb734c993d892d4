// 0.1 and 0.1f are different numbers.
// extensions: floating
#include <stdio.h>

int main(void) {
  double x;
  scanf("%lf", &x);
  float f = x;
  printf("%d %d %d\n", f == x, f == 0.1f, x == 0.1);
  printf("%.17g %.17g %.17g\n", f * 3, f * 3.0, x * 3);
}

// input: 0.1
// expect: 0 1 1
// expect: 0.30000001192092896 0.30000000447034836 0.30000000000000004
