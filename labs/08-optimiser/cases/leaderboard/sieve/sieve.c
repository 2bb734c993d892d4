// Counts the primes up to a limit, and finds the widest gap between two of them.
#include <stdio.h>

char composite[20001];

int main(void) {
  int limit, count = 0, last = 2, gap = 0;
  scanf("%d", &limit);
  for (int i = 2; i * i <= limit; i++) {
    if (composite[i]) continue;
    for (int j = i * i; j <= limit; j += i) composite[j] = 1;
  }
  for (int i = 2; i <= limit; i++) {
    if (!composite[i]) {
      count++;
      if (i - last > gap) gap = i - last;
      last = i;
    }
  }
  printf("%d %d\n", count, gap);
  return 0;
}

// input: 9000
// expect: 1117 34
