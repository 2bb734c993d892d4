// A struct, or a struct inside a list, can be initialised from an existing one.
#include <stdio.h>

struct point {
  int x, y;
};

struct segment {
  struct point from, to;
};

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 3 4
  struct point start = {x, y};
  struct point copy = start;
  struct segment segment = {start, 8};
  start.y = 0;
  printf("%d %d\n", copy.x, copy.y);
  printf("%d %d %d %d\n", segment.from.x, segment.from.y, segment.to.x, segment.to.y);
  return 0;
}

// expect: 3 4
// expect: 3 4 8 0
