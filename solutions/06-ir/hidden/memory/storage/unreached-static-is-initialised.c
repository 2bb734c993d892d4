// A static has its value even if control skips the declaration.
// extensions: goto, storage
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  if (n) goto use;
  static int limit = 64;
  limit = 0;
use:
  return limit + n;
}

// input: 1
// exit: 65
