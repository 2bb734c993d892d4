// A typedef for an array keeps its length.
// extensions: typedef
#include <stdio.h>

typedef int Row[3];

int main(void) {
  Row grid[2] = {{1, 2, 3}, {4, 5, 6}};
  int i;
  scanf("%d", &i);
  Row *row = grid + i;
  printf("%d %d\n", (*row)[2], (int)sizeof(Row));
}

// input: 1
// expect: 6 12
