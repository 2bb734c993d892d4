// Every function of math.h, on awkward values and on every pair of them.
#include <math.h>
#include <stdio.h>

double magnitudes[] = {
  0, 5e-324, 1.5e-323, 0x1p-1022, 0.1, 0.49999999999999994, 0.5, 1, 2.5, 7, 4503599627370495.5,
  0x1p52, 1e20, 1.7976931348623157e308,
};
int exponents[] = {-2147483647 - 1, -2098, -1075, -1074, -1023, -1, 0, 1, 1023, 2097, 2147483647};

void show(double x) {
  if (x == x) printf(" %a", x);
  else printf(" nan");
}

int main(void) {
  double values[32];
  int count = 0;
  for (; count < sizeof magnitudes / sizeof *magnitudes; count++) values[count] = magnitudes[count];
  values[count++] = 1 / values[0];
  for (int i = count - 1; i >= 0; i--) values[count++] = -values[i];
  values[count++] = values[0] / values[0];

  for (int i = 0; i < count; i++) {
    double x = values[i], whole;
    double (*const unary[])(double) = {fabs, sqrt, floor, ceil, trunc, round};
    for (int f = 0; f < 6; f++) show(unary[f](x));
    int exponent = 0;
    show(frexp(x, &exponent));
    show(modf(x, &whole));
    show(whole);
    printf(" %d\n", exponent);
    for (unsigned e = 0; e < sizeof exponents / sizeof *exponents; e++) {
      show(ldexp(x, exponents[e]));
    }
    for (int j = 0; j < count; j++) {
      double y = values[j];
      printf("\n%d %d", i, j);
      show(fmod(x, y));
      if (y == y) show(copysign(x, y));
      show(fma(x, y, (i + j) % 2 ? -(x * y) : values[(i * 7 + j) % count]));
      // C lets either of two zeros win.
      show(fmin(x, y) + 0.0);
      show(fmax(x, y) + 0.0);
    }
  }
}
