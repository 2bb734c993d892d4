// Each of twenty arguments has its own place.
#include <stdio.h>

unsigned fold(unsigned hash, int first, int second) {
  return (hash * 31 + first) * 31 + second;
}

unsigned digest(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j,
                int k, int l, int m, int n, int o, int p, int q, int r, int s, int t) {
  unsigned hash = fold(fold(0, a, b), c, d);
  hash = fold(fold(fold(fold(hash, e, f), g, h), i, j), k, l);
  hash = fold(fold(fold(fold(hash, m, n), o, p), q, r), s, t);
  printf("%d %d %d %d\n", a, e, l, t); // expect: 100 105 12 120
  return hash;
}

int main(void) {
  int x;
  scanf("%d", &x); // input: 100
  unsigned hash = digest(x, 2, 3, 4, x + 5, 6, 7, 8, 9, x + 10,
                         11, 12, 13, 14, x + 15, 16, 17, 18, 19, x + 20);
  printf("%u %u\n", hash, (unsigned)x); // expect: 2316882183 100
  return 0;
}
