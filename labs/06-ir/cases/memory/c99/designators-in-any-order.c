// Whatever no designator names is zero.
// extensions: c99
#include <stdio.h>

struct point { int x, y, z; };

int main(void) {
  int n;
  scanf("%d", &n);
  struct point p = {.z = n, .x = 1};
  int a[5] = {[3] = n, 9, [1] = 2};
  printf("%d %d %d\n", p.x, p.y, p.z);
  printf("%d %d %d %d %d\n", a[0], a[1], a[2], a[3], a[4]);
}

// input: 8
// expect: 1 0 8
// expect: 0 2 0 8 9
