// A division that is guarded by &&, || or ?: never runs with a zero divisor.
#include <stdio.h>

int main(void) {
  int n, zero;
  scanf("%d %d", &n, &zero); // input: 12 0
  printf("%d\n", zero != 0 && n / zero > 1); // expect: 0
  printf("%d\n", zero == 0 || n % zero > 1); // expect: 1
  printf("%d\n", zero ? n / zero : -1); // expect: -1
  return 0;
}
