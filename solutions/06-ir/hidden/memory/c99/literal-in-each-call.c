// Each call has its own compound literal.
// extensions: c99
#include <stdio.h>

struct link { int value; struct link *up; };

void descend(int n, struct link *up) {
  if (n) descend(n - 1, &(struct link){n * n, up});
  else for (; up; up = up->up) printf("%d\n", up->value);
}

int main(void) {
  int n;
  scanf("%d", &n);
  descend(n, NULL);
}

// input: 3
// expect: 1
// expect: 4
// expect: 9
