// printf rounds exactly, and pads to a width.
// extensions: floating
#include <stdio.h>

int main(void) {
  double x;
  scanf("%lf", &x);
  printf("[%f] [%10.2f] [%-12.3e] [%g] [%+08.1f]\n", x, x, x, x, x);
}

// input: 1234.5678
// expect: [1234.567800] [   1234.57] [1.235e+03   ] [1234.57] [+01234.6]
