// Once an inner loop has ended, continue means the outer loop again.
#include <stdio.h>

int main(void) {
  int limit;
  scanf("%d", &limit); // input: 12
  for (int n = 2; n < limit; n++) {
    int divisor = 2;
    while (n % divisor != 0)
      divisor++;
    if (divisor < n)
      continue;
    printf("%d\n", n);
  }
  return 0;
}

// expect: 2
// expect: 3
// expect: 5
// expect: 7
// expect: 11
