// A literal can be passed and returned by value.
// extensions: struct-values, c99
#include <stdio.h>

struct vector { int x, y; };

struct vector add(struct vector a, struct vector b) {
  return (struct vector){a.x + b.x, a.y + b.y};
}

int main(void) {
  int n;
  scanf("%d", &n);
  struct vector v = add((struct vector){n, 1}, (struct vector){.y = n * 10});
  printf("%d %d\n", v.x, v.y);
}

// input: 3
// expect: 3 31
