// A struct of any size is passed and returned whole.
// extensions: struct-values
#include <stdio.h>

struct block { int words[300]; };

struct block stamp(struct block b, int at) {
  b.words[at] += at;
  return b;
}

int main(void) {
  struct block b = {{7}};
  int at;
  scanf("%d", &at);
  struct block c = stamp(stamp(b, at), at);
  printf("%d %d %d\n", c.words[0], c.words[at], b.words[at]);
}

// input: 299
// expect: 7 598 0
