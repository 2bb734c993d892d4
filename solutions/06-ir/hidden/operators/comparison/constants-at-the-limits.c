// Rewriting x <= k as x < k + 1 must not overflow k or its immediate field.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 32767
  printf("%d %d %d\n", x <= 32767, x > 32767, x < 32768); // expect: 1 0 1
  printf("%d %d\n", x <= 2147483647, x > 2147483647); // expect: 1 0
  printf("%d %d\n", -x > -32768, -x >= -32769); // expect: 1 1
  return 0;
}
