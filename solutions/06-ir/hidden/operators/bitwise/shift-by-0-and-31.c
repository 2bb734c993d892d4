// The smallest and largest shift counts work, as constants and as variables.
#include <stdio.h>

int main(void) {
  int x, none, most;
  scanf("%d %d %d", &x, &none, &most); // input: 1234 0 31
  printf("%d %d %d\n", x << none, x >> none, x << 0); // expect: 1234 1234 1234
  printf("%d %d\n", x >> most, -x >> most); // expect: 0 -1
  printf("%u\n", 1u << most); // expect: 2147483648
  return 0;
}
