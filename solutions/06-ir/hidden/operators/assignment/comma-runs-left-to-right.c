// Every operand of a comma runs, in order, even a void call.
#include <stdio.h>

void show(int n) {
  printf("%d\n", n);
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 1
  int last = (show(n), n *= 10, show(n), n++, n + 5);
  show((n--, last));
  show(n);
  return 0;
}

// expect: 1
// expect: 10
// expect: 16
// expect: 10
