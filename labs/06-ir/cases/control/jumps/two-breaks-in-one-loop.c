// A second break leaves the same loop as the first.
#include <stdio.h>

int main(void) {
  int limit;
  scanf("%d", &limit); // input: 4
  for (int round = 1; round <= 2; round++) {
    int i = 0;
    while (1) {
      if (i == limit)
        break;
      if (i * round > limit)
        break;
      i++;
    }
    printf("%d %d\n", round, i);
  }
  return 0;
}

// expect: 1 4
// expect: 2 3
