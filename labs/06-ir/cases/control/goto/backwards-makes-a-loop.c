// A goto may return to an earlier label.
// extensions: goto
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
again:
  printf("%d\n", n);
  if (--n > 0) goto again;
}

// input: 3
// expect: 3
// expect: 2
// expect: 1
