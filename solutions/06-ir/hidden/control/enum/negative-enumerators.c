// An enum with a negative enumerator is signed.
// extensions: enum
#include <stdio.h>

enum sign { MINUS = -1, ZERO, PLUS };

enum sign sign_of(int n) { return n < 0 ? MINUS : n > 0 ? PLUS : ZERO; }

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d %d %d\n", sign_of(n), sign_of(n) < ZERO, sign_of(n) * 9 / 2);
}

// input: -7
// expect: -1 1 -4
