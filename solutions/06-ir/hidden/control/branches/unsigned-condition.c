// A branch on an unsigned comparison ignores the sign bit.
#include <stdio.h>

int main(void) {
  unsigned big, small;
  scanf("%u %u", &big, &small); // input: 2147483648 1
  if (big > small) puts("greater"); // expect: greater
  if (big >= small) puts("not less"); // expect: not less
  if (big < small) puts("less");
  if (big <= 0) puts("zero");
  if (big > 0) puts("positive"); // expect: positive
  return 0;
}
