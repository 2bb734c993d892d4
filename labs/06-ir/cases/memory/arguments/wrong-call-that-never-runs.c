// After int half(); a call with too many arguments is valid, so long as it does not run.
#include <stdio.h>

int half();

int main(void) {
  int n;
  scanf("%d", &n); // input: 18
  if (n < 0)
    half(n, n);
  printf("%d\n", half(n)); // expect: 9
  return 0;
}

int half(int n) {
  return n / 2;
}
