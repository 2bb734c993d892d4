// A parameter keeps its value when the original changes.
// extensions: struct-values
#include <stdio.h>

struct box { int value, spare; } shared;

struct box exchange(struct box old) {
  shared.value = -1;
  return old;
}

int main(void) {
  scanf("%d", &shared.value);
  int old = exchange(shared).value;
  printf("%d %d\n", old, shared.value);
}

// input: 5
// expect: 5 -1
