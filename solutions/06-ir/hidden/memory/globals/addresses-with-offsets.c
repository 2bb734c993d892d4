// An address constant may include scaled indexes and member offsets.
#include <stdio.h>

struct point {
  int x, y;
};

struct point path[3] = {{1, 2}, {3, 4}, {5, 6}};
int grid[2][3] = {{10, 20, 30}, {40, 50, 60}};
int *member = &path[2].y;
struct point *second = path + 1;
int *cell = &grid[1][2] - 1;
int *row = grid[1];
char *tail = "dragonet" + 6;

int main(void) {
  scanf("%d", member); // input: 66
  printf("%d %d %d %d\n", path[2].y, second->x, *cell, *row); // expect: 66 3 50 40
  puts(tail); // expect: et
  return 0;
}
