// Cases may be far apart, and negative.
// extensions: switch
#include <stdio.h>

int rank(int n) {
  switch (n) {
    case 2147483647: return 1;
    case -1: return 2;
    case 65536: return 3;
    case -2147483647 - 1: return 4;
    case 0: return 5;
    case -70000: return 6;
    case 7: return 7;
  }
  return 0;
}

int main(void) {
  int n;
  while (scanf("%d", &n) == 1) printf("%d", rank(n));
  putchar('\n');
}

// input: -2147483648 2147483647 -1 65536 0 -70000 8 7
// expect: 41235607
