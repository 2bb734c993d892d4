// One unsigned operand, on either side, makes / and % unsigned.
#include <stdio.h>

int main(void) {
  int negative;
  scanf("%d", &negative); // input: -20
  unsigned seven;
  scanf("%u", &seven); // input: 7
  printf("%u %u\n", negative / seven, negative % seven); // expect: 613566753 5
  printf("%u %u\n", seven / negative, seven % negative); // expect: 0 7
  return 0;
}
