// A floating value may be thrown away.
// extensions: floating
#include <stdio.h>

int main(void) {
  double x;
  scanf("%lf", &x);
  (void)(x *= 2);
  int n = (x + 1, 4);
  printf("%g %d\n", (n, x), n);
}

// input: 2.5
// expect: 5 4
