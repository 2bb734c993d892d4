// A ?: may be the condition or either arm of another.
#include <stdio.h>

int pick(int a, int b, int c) {
  return (a ? b : c) ? (b ? 1 : 2) : c ? 3 : a ? 4 : 5;
}

int main(void) {
  int n, y;
  scanf("%d %d", &n, &y); // input: 0 1
  printf("%d %d %d %d %d\n", // expect: 1 2 3 4 5
         pick(y, y, n), pick(n, n, y), pick(y, n, y), pick(y, n, n), pick(n, y, n));
  return 0;
}
