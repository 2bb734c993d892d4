// A pointer converts to _Bool, also as an argument or a result.
// extensions: c99
#include <stdio.h>

_Bool exists(int *p) { return p; }
int count(_Bool a, _Bool b) { return a + b; }

int main(void) {
  int n;
  scanf("%d", &n);
  _Bool flags[3] = {n, 0, &n};
  printf("%d %d %d %d\n", exists(&n), exists(0), count(n, &n), flags[0] + flags[1] + flags[2]);
}

// input: 512
// expect: 1 0 2 2
