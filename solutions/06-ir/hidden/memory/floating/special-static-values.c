// Static data may be -0, subnormal or infinite.
// extensions: floating
#include <stdio.h>

char odd = 1;
double values[5] = {-0.0, 5e-324, 1e308 * 1.5, 4294967295u};
float singles[] = {-0.0f, 1e-45f, 16777217};

int main(void) {
  int first;
  scanf("%d", &first);
  for (int i = first; i < 5; i++) printf("%.10g %g\n", values[i], values[i] * 2 * odd);
  for (int i = first; i < 3; i++) printf("%.10g\n", singles[i]);
}

// input: 0
// expect: -0 -0
// expect: 4.940656458e-324 9.88131e-324
// expect: 1.5e+308 inf
// expect: 4294967295 8.58993e+09
// expect: 0 0
// expect: -0
// expect: 1.401298464e-45
// expect: 16777216
