// A literal lasts to the end of its block.
// extensions: c99
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  int *kept = (int[]){n, n + 1};
  {
    int other[4] = {-1, -1, -1, -1};
    n += other[n];
  }
  int later = 50;
  printf("%d %d %d\n", kept[0], kept[1], n + later);
}

// input: 2
// expect: 2 3 51
