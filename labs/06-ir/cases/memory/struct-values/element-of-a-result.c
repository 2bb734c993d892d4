// An array in a result lasts until the end of the full expression.
// extensions: struct-values
#include <stdio.h>

struct row { int cells[3]; };

struct row count_from(int n) {
  struct row r = {{n, n + 1, n + 2}};
  return r;
}

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%d\n", count_from(10).cells[i] + count_from(200).cells[count_from(i).cells[1]]);
}

// input: 1
// expect: 213
