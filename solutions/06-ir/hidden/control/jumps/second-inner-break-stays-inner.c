// A loop is still the target of break after its first break has been compiled.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 4
  for (int i = 0; i < n; i++) {
    int j = 0;
    while (j < 10) {
      if (i == 0)
        break;
      if (++j == 1)
        continue;
      if (j > i)
        break;
    }
    printf("%d %d\n", i, j);
  }
  return 0;
}

// expect: 0 0
// expect: 1 2
// expect: 2 3
// expect: 3 4
