// break and continue work in a loop that a goto entered.
// extensions: goto
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  goto middle;
  while (n < 100) {
    n *= 3;
  middle:
  also_middle:
    if (n < 10) continue;
    break;
  }
  if (n == 0) goto also_middle;
  return n;
}

// input: 2
// exit: 18
