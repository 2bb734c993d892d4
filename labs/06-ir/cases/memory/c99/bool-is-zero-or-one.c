// A conversion to _Bool compares with zero.
// extensions: c99
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  _Bool some = n, none = n - 256;
  printf("%d %d %d\n", some, none, (_Bool)-n + (_Bool)n);
}

// input: 256
// expect: 1 0 2
