// Comparing by subtraction fails when the operands are far apart.
#include <stdio.h>

int main(void) {
  int high, low;
  scanf("%d %d", &high, &low); // input: 2000000000 -2000000000
  printf("%d %d\n", low < high, low <= high); // expect: 1 1
  printf("%d %d\n", low > high, low >= high); // expect: 0 0
  printf("%d %d\n", high == low, high != low); // expect: 0 1
  return 0;
}
