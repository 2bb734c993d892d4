// Exactly one arm of an if runs, and then the statement after it.
#include <stdio.h>

void describe(int n) {
  if (n % 2 == 0)
    printf("even");
  else
    printf("odd");
  printf(" %d\n", n);
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 4 7
  describe(a);
  describe(b);
  return 0;
}

// expect: even 4
// expect: odd 7
