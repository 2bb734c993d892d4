// Five hundred activations are alive at once.
#include <stdio.h>

int sum_to(int n) {
  if (n == 0)
    return 0;
  return n + sum_to(n - 1);
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 500
  printf("%d\n", sum_to(n)); // expect: 125250
  return 0;
}
