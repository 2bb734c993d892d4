// Conway's Game of Life on a small torus.
#include <stdio.h>

char grids[2][16][16];

int neighbours(char grid[][16], int size, int row, int column) {
  int count = -grid[row][column];
  for (int down = -1; down <= 1; down++)
    for (int across = -1; across <= 1; across++)
      count += grid[(row + down + size) % size][(column + across + size) % size];
  return count;
}

int step(char from[][16], char to[][16], int size) {
  int alive = 0;
  for (int row = 0; row < size; row++) {
    for (int column = 0; column < size; column++) {
      int count = neighbours(from, size, row, column);
      to[row][column] = count == 3 || (count == 2 && from[row][column]);
      alive += to[row][column];
    }
  }
  return alive;
}

int main(void) {
  int size, generations, total = 0;
  unsigned seed;
  scanf("%d %d %u", &size, &generations, &seed);
  for (int i = 0; i < size * size; i++) {
    seed = seed * 22695477 + 1;
    grids[0][i / size][i % size] = (seed >> 20) % 3 == 0;
  }
  for (int g = 0; g < generations; g++) total += step(grids[g & 1], grids[!(g & 1)], size);
  printf("%d\n", total);
  return 0;
}

// input: 14 7 2718
// expect: 377
