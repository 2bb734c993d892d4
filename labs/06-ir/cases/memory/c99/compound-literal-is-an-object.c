// A compound literal has an address, and can be changed.
// extensions: c99
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  int *p = (int[]){n, n * 2, n * 3};
  int *q = (int[3]){1};
  p[1] += q[0] + q[2];
  printf("%d %d\n", p[1], p[2]);
}

// input: 4
// expect: 9 12
