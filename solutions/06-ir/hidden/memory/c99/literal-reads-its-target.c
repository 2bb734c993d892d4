// The literal is complete before it is assigned.
// extensions: c99
#include <stdio.h>

struct pair { int a, b; };

int main(void) {
  struct pair p;
  scanf("%d %d", &p.a, &p.b);
  p = (struct pair){p.b, p.a};
  printf("%d %d\n", p.a, p.b);
  p = (struct pair){.b = p.a};
  printf("%d %d\n", p.a, p.b);
}

// input: 1 2
// expect: 2 1
// expect: 0 2
