// The result of a call can be returned directly.
#include <stdio.h>

int second(int a, int b) {
  return b;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 3 17
  return second(a, b); // exit: 17
}
