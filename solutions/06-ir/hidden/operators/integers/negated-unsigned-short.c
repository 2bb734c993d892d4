// Negating an unsigned short gives a negative int.
// extensions: integers
#include <stdio.h>

int main(void) {
  unsigned short n;
  scanf("%hu", &n);
  printf("%d %d %d %d\n", -n, -n < 0, -n / 7, !n);
}

// input: 40000
// expect: -40000 1 -5714 0
