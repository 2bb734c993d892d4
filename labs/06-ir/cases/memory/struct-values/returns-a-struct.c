// A struct can be a function's result.
// extensions: struct-values
#include <stdio.h>

struct division { int quotient, remainder; };

struct division divide(int a, int b) {
  struct division result = {a / b, a % b};
  return result;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b);
  struct division d = divide(a, b);
  printf("%d %d %d\n", d.quotient, d.remainder, divide(b, a).remainder);
}

// input: 17 5
// expect: 3 2 5
