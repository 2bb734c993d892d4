// long cannot hold every unsigned int, so both become unsigned long.
// extensions: integers
#include <stdio.h>

int main(void) {
  long a;
  unsigned b;
  scanf("%ld %u", &a, &b);
  printf("%d %d %lu\n", a < b, a < (unsigned short)b, a / (b + 1));
}

// input: -1 1
// expect: 0 1 2147483647
