// A short takes two bytes, and a store leaves its neighbours alone.
// extensions: integers
#include <stdio.h>

int main(void) {
  short a[4] = {10, 20, 30, 40};
  int i, value;
  scanf("%d %d", &i, &value);
  a[i] = value;
  printf("%d %d %d %d\n", a[0], a[1], a[2], (int)(&a[3] - &a[i]));
}

// input: 1 -2
// expect: 10 -2 30 2
