// A parameter hides a global of the same name through every recursive call.
#include <stdio.h>

int n;

int fibonacci(int n) {
  if (n < 2)
    return n;
  return fibonacci(n - 1) + fibonacci(n - 2);
}

int main(void) {
  scanf("%d", &n); // input: 9
  int result = fibonacci(n);
  printf("%d %d\n", n, result); // expect: 9 34
  return 0;
}
