// A list, with its implied zeros, is applied each time its declaration is reached.
#include <stdio.h>

int main(void) {
  int passes;
  scanf("%d", &passes); // input: 3
  for (int i = 0; i < passes; i++) {
    int a[4] = {1, 2};
    a[0] += i;
    a[3] += 10;
    printf("%d %d\n", a[0], a[3]);
  }
  return 0;
}

// expect: 1 10
// expect: 2 10
// expect: 3 10
