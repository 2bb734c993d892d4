// Every result in a nest of calls is alive until it has been passed on.
// extensions: struct-values
#include <stdio.h>

struct span { int low, high; };

struct span at(int n) {
  struct span s = {n, n};
  return s;
}

struct span join(struct span a, struct span b) {
  a.low = a.low * 10 + b.low;
  a.high += b.high;
  return a;
}

int main(void) {
  int n;
  scanf("%d", &n);
  struct span s = join(join(at(1), at(n)), join(at(5), at(n + 4)));
  printf("%d %d\n", s.low, s.high);
}

// input: 3
// expect: 187 16
