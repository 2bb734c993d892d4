// Code after a return can still be reached.
// extensions: goto
#include <stdio.h>

void report(int n) {
  if (n % 2 == 0) goto even;
  puts("odd");
  return;
even:
  puts("even");
}

int main(void) {
  int n;
  scanf("%d", &n);
  report(n);
  report(n + 1);
  goto out;
  return 1;
out:;
}

// input: 6
// expect: even
// expect: odd
