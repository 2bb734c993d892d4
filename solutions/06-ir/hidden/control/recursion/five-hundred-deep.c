// Five hundred activations are alive at once.
#include <stdio.h>

int sum_to(int n) {
  return n == 0 ? 0 : n + sum_to(n - 1);
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 500
  printf("%d\n", sum_to(n)); // expect: 125250
  return 0;
}
