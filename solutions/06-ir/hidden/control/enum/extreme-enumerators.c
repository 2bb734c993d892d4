// An enumerator may be any int.
// extensions: enum
#include <stdio.h>

enum range { LEAST = -2147483647 - 1, NEXT, MOST = 2147483647 };

int main(void) {
  int n;
  scanf("%d", &n);
  enum range r = n ? NEXT : MOST;
  printf("%d %d %d\n", r, r - n == LEAST, MOST + r);
}

// input: 1
// expect: -2147483647 1 0
