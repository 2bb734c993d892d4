// A call through a pointer passes and returns structs.
// extensions: struct-values, function-pointers
#include <stdio.h>

struct range { int low, high; };

struct range widen(struct range r, int by) {
  r.low -= by;
  r.high += by;
  return r;
}

int main(void) {
  struct range (*change)(struct range, int) = widen;
  struct range r = {1, 2};
  int by;
  scanf("%d", &by);
  printf("%d %d\n", change(r, by).low, change(change(r, by), by).high);
}

// input: 5
// expect: -4 12
