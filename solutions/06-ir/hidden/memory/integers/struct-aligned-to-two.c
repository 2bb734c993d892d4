// A struct of shorts is copied without word accesses.
// extensions: integers
#include <stdio.h>

struct sample {
  short left, right;
  unsigned char level;
};

int main(void) {
  struct sample row[3] = {{1, 2, 3}, {-4, -5, 250}, {7, 8, 9}};
  int i;
  scanf("%d", &i);
  row[0] = row[i];
  printf("%d %d %d %d\n", row[0].left, row[0].right, row[0].level, row[1].left);
}

// input: 1
// expect: -4 -5 250 -4
