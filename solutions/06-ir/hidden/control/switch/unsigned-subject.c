// Cases are converted to the type of the subject.
// extensions: switch
#include <stdio.h>

int rank(unsigned n) {
  switch (n) {
    case -1: return 1;
    case 3: return 2;
    case 0x80000000: return 3;
    case 0x7fffffff: return 4;
    case 1: return 5;
    case 3000000000u: return 6;
    case 2: return 7;
    default: return 0;
  }
}

int main(void) {
  unsigned n;
  while (scanf("%u", &n) == 1) printf("%d", rank(n));
  putchar('\n');
}

// input: 4294967295 2147483648 3 2147483647 3000000000 1 9
// expect: 1324650
