// An enum with no negative enumerator is unsigned, though its enumerators are ints.
// extensions: enum
#include <stdio.h>

enum colour { RED, GREEN };

int main(void) {
  int n;
  scanf("%d", &n);
  enum colour c = n;
  printf("%d %d %u\n", c - 2 > 0, GREEN - 2 * n > 0, (c - 2) / 2);
}

// input: 1
// expect: 1 0 2147483647
