// A literal's suffix decides whether an operator is signed.
// extensions: integers
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%ld %lu %d %d\n", n / 2L, n / 2UL, n < 1L, n < 1LU);
}

// input: -8
// expect: -4 2147483644 1 0
