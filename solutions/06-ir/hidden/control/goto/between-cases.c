// A goto may lead from one case to another, or into a switch.
// extensions: switch, goto
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  switch (n) {
    case 1:
    one:
      puts("one");
      break;
    case 2:
      puts("two");
      goto one;
  }
  if (n-- > 0) goto one;
}

// input: 2
// expect: two
// expect: one
// expect: one
// expect: one
