// A declaration after statements is not initialised on entry to the function.
#include <stdio.h>

int main(void) {
  int x = 1;
  int early = x;
  scanf("%d", &x); // input: 64
  int late = x;
  printf("%d %d\n", early, late); // expect: 1 64
  return 0;
}
