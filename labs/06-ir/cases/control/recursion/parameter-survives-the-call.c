// Each activation of factorial keeps its own n.
#include <stdio.h>

int factorial(int n) {
  if (n <= 1)
    return 1;
  return factorial(n - 1) * n;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 10
  printf("%d\n", factorial(n)); // expect: 3628800
  return 0;
}
