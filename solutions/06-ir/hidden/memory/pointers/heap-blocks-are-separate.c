// Blocks from calloc, malloc and realloc are indexed like arrays.
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 4
  int *zeros = calloc(n, sizeof *zeros);
  int *values = malloc(n * sizeof *values);
  for (int i = 0; i < n; i++)
    values[i] = i + 10;
  values = realloc(values, 2 * n * sizeof *values);
  values[2 * n - 1] = 99;
  printf("%d %d %d %d\n", zeros[n - 1], values[0], values[n - 1], values[2 * n - 1]);
  free(values);
  free(zeros);
  return 0;
}

// expect: 0 10 13 99
