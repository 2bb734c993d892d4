// The ~ operator flips every bit, of zero and of negative numbers too.
#include <stdio.h>

int main(void) {
  int zero, negative;
  scanf("%d %d", &zero, &negative); // input: 0 -42
  printf("%d %d %d\n", ~zero, ~negative, ~~negative); // expect: -1 41 -42
  printf("%d %d %d\n", ~negative + 1, -~negative, ~(zero | 6)); // expect: 42 -41 -7
  return 0;
}
