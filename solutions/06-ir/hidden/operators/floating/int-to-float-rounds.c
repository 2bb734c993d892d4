// Not every int is a float.
// extensions: floating
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  float f = n;
  printf("%d %d %d %.1f\n", (int)f, f == n, (double)f == n, (float)-n);
}

// input: 16777219
// expect: 16777220 1 0 -16777220.0
