// Both arms of ?: are converted to their common type, and only the chosen one is read.
#include <stdio.h>

int main(void) {
  int yes, negative;
  char c;
  scanf("%d %d %c", &yes, &negative, &c); // input: 1 -6 A
  printf("%u\n", (yes ? negative : 1u) + 2); // expect: 4294967292
  printf("%d %d\n", yes ? c : 1000, !yes ? c : 1000); // expect: 65 1000
  return 0;
}
