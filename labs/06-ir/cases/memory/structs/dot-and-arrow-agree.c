// A member is the same storage whether it is reached by . or by ->.
#include <stdio.h>

struct point {
  int x;
  int y;
};

int main(void) {
  struct point point;
  scanf("%d %d", &point.x, &point.y); // input: 3 4
  struct point *p = &point;
  p->y = p->x * 10 + p->y;
  printf("%d %d\n", point.x, point.y); // expect: 3 34
  return 0;
}
