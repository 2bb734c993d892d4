// The offsets of members within members are added together.
#include <stdio.h>

struct point {
  int x, y;
};

struct box {
  int id;
  struct point low, high;
};

int main(void) {
  struct box box, *p = &box;
  scanf("%d %d", &box.low.y, &p->high.x); // input: 3 8
  struct point *corner = &p->high;
  box.id = 1;
  p->low.x = 2;
  corner->y = corner->x + box.low.y;
  printf("%d %d %d %d %d\n", p->id, box.low.x, p->low.y, box.high.x, (*p).high.y);
  return 0;
}

// expect: 1 2 3 8 11
