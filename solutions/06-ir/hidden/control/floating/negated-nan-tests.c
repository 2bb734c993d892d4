// ! turns a false ordering into a true condition.
// extensions: floating
#include <stdio.h>

int main(void) {
  float zero;
  scanf("%f", &zero);
  float n = zero / zero;
  if (!(n > 0)) puts("a");
  if (!(n <= 0) && !(n == n)) puts("b");
  if (n > 0 || n <= 0) puts("c");
  printf("%d %d\n", n >= n ? 1 : 2, n != n && !(n < n));
}

// input: 0
// expect: a
// expect: b
// expect: 2 1
