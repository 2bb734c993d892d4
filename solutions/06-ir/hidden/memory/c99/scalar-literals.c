// A scalar compound literal is an l-value.
// extensions: c99
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  int *p = &(int){n};
  *p += ++(int){n * 10};
  printf("%d %d %d %s\n", *p, n, (char){n * 50}, (char[6]){"hi"});
}

// input: 6
// expect: 67 6 44 hi
