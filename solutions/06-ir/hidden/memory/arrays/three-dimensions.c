// Each index of a three-dimensional array has its own stride.
#include <stdio.h>

int main(void) {
  int x, y, z;
  scanf("%d %d %d", &x, &y, &z); // input: 1 2 3
  int cube[2][3][5];
  for (int i = 0; i < 2; i++)
    for (int j = 0; j < 3; j++)
      for (int k = 0; k < 5; k++)
        cube[i][j][k] = i * 100 + j * 10 + k;
  printf("%d %d %d %d\n", cube[x][y][z], cube[0][y][4], cube[x][0][0], ***cube);
  printf("%d %d %d\n", (int)sizeof cube, (int)sizeof cube[0], (int)sizeof cube[0][0]);
  return 0;
}

// expect: 123 24 100 0
// expect: 120 60 20
