// Unsigned arithmetic is modulo 2 to the 32.
#include <stdio.h>

int main(void) {
  unsigned big, small;
  scanf("%u %u", &big, &small); // input: 4294967295 3
  printf("%u\n", big + small); // expect: 2
  printf("%u\n", small - 5); // expect: 4294967294
  printf("%u\n", big * small); // expect: 4294967293
  return 0;
}
