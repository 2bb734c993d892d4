// A list initialises a union's first member.
// extensions: union
#include <stdio.h>

union item {
  char pair[2];
  int number;
};

int main(void) {
  int n;
  scanf("%d", &n);
  union item items[2] = {{{n}}, n + 1, n + 2};
  printf("%d %d %d %d\n", items[0].pair[0], items[0].pair[1], items[1].pair[0], items[1].pair[1]);
}

// input: 66
// expect: 66 0 67 68
