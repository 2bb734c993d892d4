// A comparison of doubles is 0 or 1.
// extensions: floating
#include <stdio.h>

int main(void) {
  double a, b;
  scanf("%lf %lf", &a, &b);
  printf("%d %d %d %d %d %d\n", a < b, a <= b, a > b, a >= b, a == b, a != b);
  printf("%d %d %d\n", a <= a, a >= a, !b);
}

// input: -1.5 0.25
// expect: 1 1 0 0 0 1
// expect: 1 1 0
