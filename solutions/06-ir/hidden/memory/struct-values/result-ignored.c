// A call needs a place for its result even if nobody reads it.
// extensions: struct-values
#include <stdio.h>

struct triple { int a, b, c; };
int calls;

struct triple count(void) {
  struct triple t = {++calls, -1, -1};
  return t;
}

int main(void) {
  int n;
  scanf("%d", &n);
  for (count(); calls < n; (void)count()) printf("%d %d\n", calls, n);
}

// input: 3
// expect: 1 3
// expect: 2 3
