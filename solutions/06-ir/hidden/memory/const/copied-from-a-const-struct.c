// A const struct can be the source of a copy.
// extensions: const
#include <stdio.h>

struct point { int x, y; };
const struct point origin = {1, 2};

int main(void) {
  struct point p = origin;
  scanf("%d", &p.y);
  const struct point frozen = p;
  p = origin;
  printf("%d %d %d\n", frozen.x, frozen.y, p.y);
}

// input: 7
// expect: 1 7 2
