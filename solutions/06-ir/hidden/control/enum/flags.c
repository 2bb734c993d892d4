// Enumerators combine into values that none of them has.
// extensions: enum
#include <stdio.h>

enum access { READ = 1 << 2, WRITE = READ >> 1, RUN = WRITE / 2, ALL = READ | WRITE | RUN };

int main(void) {
  int n;
  scanf("%d", &n);
  enum access mode = n;
  mode ^= ALL;
  mode |= READ;
  printf("%d %d\n", mode, !(mode & WRITE));
}

// input: 6
// expect: 5 1
