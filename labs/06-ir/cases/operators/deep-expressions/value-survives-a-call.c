// A partial result outlives a call that does arithmetic of its own.
#include <stdio.h>

int norm(int x, int y) {
  return x * x + y * y;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 3 5
  printf("%d\n", a * b + norm(a, b)); // expect: 49
  printf("%d\n", norm(a, 1) - norm(b, 2)); // expect: -19
  return 0;
}
