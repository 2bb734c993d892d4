// A designator chooses the member of a union.
// extensions: union, c99
#include <stdio.h>

union value { char letter; int pair[2]; };
union value fixed = {.pair[1] = 9};

int main(void) {
  int n;
  scanf("%d", &n);
  union value local = {.pair = {n, n + 1}};
  printf("%c %d %d %d\n", local.letter, local.pair[1], fixed.pair[0], fixed.pair[1]);
}

// input: 65
// expect: A 66 0 9
