// With an array of pointers, rows[i][j] loads a pointer where a matrix would not.
#include <stdio.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 1
  int first[2], second[4];
  scanf("%d", first + 1); // input: 2
  scanf("%d %d %d", second + 1, second + 2, second + 3); // input: 4 5 6
  int *rows[2];
  rows[0] = second;
  rows[1] = first;
  rows[i][i] += rows[0][3];
  rows[0]++;
  printf("%d %d %d\n", first[1], rows[0][i], **rows); // expect: 8 5 4
  return 0;
}
