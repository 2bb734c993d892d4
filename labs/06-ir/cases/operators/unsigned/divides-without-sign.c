// A dividend with its top bit set is large, not negative.
#include <stdio.h>

int main(void) {
  unsigned a, b;
  scanf("%u %u", &a, &b); // input: 4000000007 10
  printf("%u\n", a / b); // expect: 400000000
  printf("%u\n", a % b); // expect: 7
  return 0;
}
