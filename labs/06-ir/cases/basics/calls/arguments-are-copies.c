// Assigning to a parameter leaves the caller's variable alone.
#include <stdio.h>

int overwrite(int n) {
  n = 99;
  return n;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 4
  int result = overwrite(n);
  printf("%d %d\n", n, result); // expect: 4 99
  return 0;
}
