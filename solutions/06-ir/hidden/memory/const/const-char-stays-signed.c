// A qualifier changes neither width nor sign.
// extensions: const
#include <stdio.h>

int widen(const char c, const unsigned u) { return c + (u > 1) * 1000; }

int main(void) {
  int n;
  scanf("%d", &n);
  const char c = n;
  printf("%d %d\n", c, widen(n, -n));
}

// input: 200
// expect: -56 944
