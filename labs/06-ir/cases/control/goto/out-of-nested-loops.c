// One goto leaves any number of loops.
// extensions: goto
#include <stdio.h>

int main(void) {
  int n, a, b;
  scanf("%d", &n);
  for (a = 2; a < n; a++) {
    for (b = 2; b <= a; b++) {
      if (a * b == n) goto found;
    }
  }
  puts("prime");
found:
  printf("%d %d\n", a, b);
}

// input: 35
// expect: 7 5
