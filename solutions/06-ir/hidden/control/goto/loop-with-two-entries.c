// A cycle may be entered at either of its halves.
// extensions: goto
#include <stdio.h>

int main(void) {
  int n;
  while (scanf("%d", &n) == 1) {
    if (n % 2) goto tock;
  tick:
    putchar('i');
    n -= 2;
  tock:
    putchar('o');
    if (--n > 0) goto tick;
    putchar('\n');
  }
}

// input: 6 7
// expect: ioio
// expect: oioio
