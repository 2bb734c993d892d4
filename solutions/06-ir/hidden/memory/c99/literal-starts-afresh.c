// A compound literal is initialised each time that it is reached.
// extensions: c99
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  while (n--) {
    int *p = (int[3]){n};
    p[2] += 10 + p[0];
    printf("%d\n", p[2]);
  }
}

// input: 3
// expect: 12
// expect: 11
// expect: 10
