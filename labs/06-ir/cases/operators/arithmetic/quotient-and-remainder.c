// Division gives the quotient and % the remainder, not the other way round.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 47 10
  printf("%d\n", a / b); // expect: 4
  printf("%d\n", a % b); // expect: 7
  return 0;
}
