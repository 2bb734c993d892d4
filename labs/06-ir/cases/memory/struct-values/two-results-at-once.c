// The results of two calls do not share a place.
// extensions: struct-values
#include <stdio.h>

struct pair { int a, b; };

struct pair make(int n) {
  struct pair p = {n, n * n};
  return p;
}

int cross(struct pair x, struct pair y) { return x.a * 1000 + y.b; }

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d\n", cross(make(n), make(n + 5)));
}

// input: 2
// expect: 2049
