// A short inner list is padded with zeros before the next row begins.
#include <stdio.h>

int global[3][3] = {{1}, {2, 3}};
int next = 77;

int main(void) {
  int n;
  scanf("%d", &n); // input: 5
  int local[3][3] = {{n}, {n + 1, n + 2}};
  printf("%d %d %d %d\n", local[0][1], local[1][0], local[1][1], local[2][2]);
  printf("%d %d %d %d %d\n", global[0][1], global[1][0], global[1][1], global[2][0], next);
  return 0;
}

// expect: 0 6 7 0
// expect: 0 2 3 0 77
