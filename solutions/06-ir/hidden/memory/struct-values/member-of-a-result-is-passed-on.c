// A struct inside a result is a value too.
// extensions: struct-values
#include <stdio.h>

struct point { int x, y; };
struct line { struct point from, to; };

struct line diagonal(int n) {
  struct line l = {{1, 2}, {n, n * 2}};
  return l;
}

struct point end_of(int n) { return diagonal(n).to; }
int sum(struct point p) { return p.x + p.y; }

int main(void) {
  int n;
  scanf("%d", &n);
  struct line l = {end_of(n), diagonal(n).from};
  printf("%d %d %d\n", sum(diagonal(n).to), l.from.y, l.to.x);
}

// input: 4
// expect: 12 8 1
