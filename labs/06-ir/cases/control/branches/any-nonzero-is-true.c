// A condition need not be 1 to be true.
#include <stdio.h>

int main(void) {
  int even, negative, zero;
  scanf("%d %d %d", &even, &negative, &zero); // input: 2 -5 0
  if (even)
    puts("even"); // expect: even
  if (negative)
    puts("negative"); // expect: negative
  if (zero)
    puts("zero");
  return 0;
}
