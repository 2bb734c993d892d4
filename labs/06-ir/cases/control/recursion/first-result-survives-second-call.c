// Fibonacci holds one result while it computes the other.
#include <stdio.h>

int fibonacci(int n) {
  if (n < 2)
    return n;
  return fibonacci(n - 1) + fibonacci(n - 2);
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 10
  printf("%d\n", fibonacci(n)); // expect: 55
  return 0;
}
