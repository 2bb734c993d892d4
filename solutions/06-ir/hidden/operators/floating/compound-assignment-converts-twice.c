// The target goes to the operation's type and back.
// extensions: floating
#include <stdio.h>

int main(void) {
  int n;
  double x;
  scanf("%d %lf", &n, &x);
  char c = n;
  unsigned u = 4000000000u;
  n *= x;
  c -= x * 10;
  u /= x;
  x /= n;
  printf("%d %d %u %g\n", n, c, u, x);
}

// input: 7 1.5
// expect: 10 -8 2666666666 0.15
