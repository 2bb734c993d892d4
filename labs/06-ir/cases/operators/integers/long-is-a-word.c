// long and unsigned long behave as int and unsigned int do.
// extensions: integers
#include <stdio.h>

int main(void) {
  long n;
  scanf("%ld", &n);
  unsigned long u = n;
  printf("%ld %ld %lu %lu\n", n / 5, n >> 2, u / 5, u >> 2);
}

// input: -17
// expect: -3 -5 858993455 1073741819
