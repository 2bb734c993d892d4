// A function that changes its struct parameter leaves the caller's alone.
// extensions: struct-values
#include <stdio.h>

struct point { int x, y; };

int spoil(struct point p) {
  p.x *= 10;
  return p.x + p.y;
}

int main(void) {
  struct point p;
  scanf("%d %d", &p.x, &p.y);
  printf("%d\n", spoil(p));
  printf("%d\n", p.x);
}

// input: 3 4
// expect: 34
// expect: 3
