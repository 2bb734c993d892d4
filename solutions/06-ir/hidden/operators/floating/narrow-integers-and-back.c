// Narrow integers convert with their own sign.
// extensions: integers, floating
#include <stdio.h>

int main(void) {
  double x;
  scanf("%lf", &x);
  unsigned char byte = x;
  short half = -x * 100;
  printf("%d %d %g %g %g\n", byte, half, (double)byte, (float)half, (double)(signed char)byte);
}

// input: 200.9
// expect: 200 -20090 200 -20090 -56
