// A matrix is passed as a pointer to its first row, and ++ moves that by a row.
#include <stdio.h>

int column_sum(int (*row)[3], int rows, int column) {
  int sum = 0;
  for (; rows > 0; rows--, row++)
    sum += (*row)[column];
  return sum;
}

int main(void) {
  int m[2][3];
  for (int i = 0; i < 6; i++)
    scanf("%d", &m[i / 3][i % 3]); // input: 1 2 3 40 50 60
  printf("%d %d %d\n", column_sum(m, 2, 0), column_sum(m, 2, 2), column_sum(&m[1], 1, 1));
  return 0;
}

// expect: 41 63 50
