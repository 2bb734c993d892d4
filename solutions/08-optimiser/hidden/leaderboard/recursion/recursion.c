// Three functions that do little but call themselves.
#include <stdio.h>

int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

int ackermann(int m, int n) {
  if (m == 0) return n + 1;
  if (n == 0) return ackermann(m - 1, 1);
  return ackermann(m - 1, ackermann(m, n - 1));
}

int hanoi(int discs, int from, int to, int spare) {
  if (discs == 0) return 0;
  int before = hanoi(discs - 1, from, spare, to);
  return before + (to > from) + hanoi(discs - 1, spare, to, from);
}

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c);
  printf("%d %d %d\n", fibonacci(a), ackermann(2, b), hanoi(c, 1, 3, 2));
  return 0;
}

// input: 17 37 10
// expect: 1597 77 575
