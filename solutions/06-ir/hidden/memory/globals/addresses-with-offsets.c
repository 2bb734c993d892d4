// An address constant may include scaled indexes.
#include <stdio.h>

int grid[2][3] = {{10, 20, 30}, {40, 50, 60}};
int *corner = &grid[0][2];
int *cell = &grid[1][2] - 1;
int *row = grid[1];
char *tail = "dragonet" + 6;

int main(void) {
  scanf("%d", corner); // input: 66
  printf("%d %d %d\n", grid[0][2], *cell, *row); // expect: 66 50 40
  puts(tail); // expect: et
  return 0;
}
