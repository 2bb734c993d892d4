// In s = f(s), the function sees the old value throughout.
// extensions: struct-values
#include <stdio.h>

struct pair { int a, b; };

struct pair swapped(struct pair p) {
  struct pair q;
  q.a = p.b;
  q.b = p.a;
  return q;
}

int main(void) {
  struct pair p;
  scanf("%d %d", &p.a, &p.b);
  p = swapped(p);
  printf("%d %d\n", p.a, p.b);
}

// input: 1 2
// expect: 2 1
