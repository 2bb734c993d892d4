// Jumping back over a declaration initialises the variable afresh.
// extensions: goto
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
again:;
  int total = 10;
  total += n;
  printf("%d\n", total);
  if (--n) goto again;
}

// input: 3
// expect: 13
// expect: 12
// expect: 11
