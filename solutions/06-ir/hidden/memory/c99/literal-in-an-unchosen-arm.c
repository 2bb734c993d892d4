// A literal that is not reached is not initialised.
// extensions: c99
#include <stdio.h>

int main(void) {
  int n, calls = 0;
  scanf("%d", &n);
  int value = n ? (int[]){++calls}[0] : (int[]){7, calls += 10}[0];
  int size = sizeof (int[]){calls++, 2};
  printf("%d %d %d\n", value, calls, size);
}

// input: 0
// expect: 7 10 8
