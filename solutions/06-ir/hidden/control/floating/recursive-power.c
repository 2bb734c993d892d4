// Floating values are private to each call.
// extensions: floating
#include <stdio.h>

double power(double base, int n) {
  if (n == 0) return 1;
  double half = power(base, n / 2);
  return n % 2 ? base * half * half : half * half;
}

int main(void) {
  double base;
  int n;
  scanf("%lf %d", &base, &n);
  printf("%.11f\n", power(base, n));
}

// input: 1.5 11
// expect: 86.49755859375
