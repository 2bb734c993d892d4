// ++, -- and op= on a _Bool give 0 or 1.
// extensions: c99
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  _Bool a = n, b = !n, c = n, d = n;
  a++;
  b--;
  c <<= 8;
  d -= 1;
  printf("%d %d %d %d\n", a, b, c, d);
  printf("%d %d\n", --a, d += 2);
}

// input: 1
// expect: 1 1 1 0
// expect: 0 1
