// Both arms of ?: are converted to their common type.
#include <stdio.h>

int main(void) {
  int yes, negative;
  scanf("%d %d", &yes, &negative); // input: 1 -6
  char c = negative;
  printf("%d\n", (yes ? negative : 0u) > 0); // expect: 1
  printf("%u\n", (yes ? negative : 1u) / 2); // expect: 2147483645
  printf("%d %d\n", yes ? c : 1000, !yes ? c : 1000); // expect: -6 1000
  return 0;
}
