// A struct's size need not be a multiple of a word.
// extensions: struct-values
#include <stdio.h>

struct colour { char r, g, b; };

struct colour rotate(struct colour c) {
  struct colour result = {c.g, c.b, c.r};
  return result;
}

int main(void) {
  struct colour row[3] = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}};
  int i;
  scanf("%d", &i);
  row[i] = rotate(row[i]);
  printf("%d %d %d %d %d\n", row[0].b, row[1].r, row[1].g, row[1].b, row[2].r);
}

// input: 1
// expect: 3 5 6 4 7
