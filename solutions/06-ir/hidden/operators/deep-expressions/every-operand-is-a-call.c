// Forty results of calls are all needed after the last call.
#include <stdio.h>

int sq(int n) {
  return n * n;
}

int main(void) {
  int x;
  scanf("%d", &x); // input: 4
  int result = sq(x + 1) - (sq(x + 2) - (sq(x + 3) + (sq(x + 4) - (sq(x + 5) - (sq(x + 6) +
      (sq(x + 7) - (sq(x + 8) - (sq(x + 9) + (sq(x + 10) - (sq(x + 11) - (sq(x + 12) +
      (sq(x + 13) - (sq(x + 14) - (sq(x + 15) + (sq(x + 16) - (sq(x + 17) - (sq(x + 18) +
      (sq(x + 19) - (sq(x + 20) - (sq(x + 21) + (sq(x + 22) - (sq(x + 23) - (sq(x + 24) +
      (sq(x + 25) - (sq(x + 26) - (sq(x + 27) + (sq(x + 28) - (sq(x + 29) - (sq(x + 30) +
      (sq(x + 31) - (sq(x + 32) - (sq(x + 33) + (sq(x + 34) - (sq(x + 35) - (sq(x + 36) +
      (sq(x + 37) - (sq(x + 38) - (sq(x + 39) +
      sq(x + 40)))))))))))))))))))))))))))))))))))))));
  printf("%d\n", result); // expect: 11088
  return 0;
}
