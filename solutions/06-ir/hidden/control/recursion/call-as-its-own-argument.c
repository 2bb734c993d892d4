// Ackermann's function passes one recursive result to another recursive call.
#include <stdio.h>

int ackermann(int m, int n) {
  if (m == 0)
    return n + 1;
  if (n == 0)
    return ackermann(m - 1, 1);
  return ackermann(m - 1, ackermann(m, n - 1));
}

int main(void) {
  int m, n;
  scanf("%d %d", &m, &n); // input: 2 3
  printf("%d\n", ackermann(m, n)); // expect: 9
  return 0;
}
