// The largest and smallest ints take part in arithmetic like any others.
#include <stdio.h>

int main(void) {
  int largest;
  scanf("%d", &largest); // input: 2147483647
  int smallest = -largest - 1;
  printf("%d %d\n", smallest, smallest + largest);
  printf("%d %d\n", smallest / 10, smallest % 10);
  printf("%d %d %d\n", smallest / largest, largest / smallest, largest / -1);
  return 0;
}

// expect: -2147483648 -1
// expect: -214748364 -8
// expect: -1 0 -2147483647
