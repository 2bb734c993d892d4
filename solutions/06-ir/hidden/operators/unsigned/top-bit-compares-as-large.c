// All four orderings treat an unsigned with its top bit set as large.
#include <stdio.h>

int main(void) {
  unsigned big, small;
  scanf("%u %u", &big, &small); // input: 3000000000 5
  printf("%d %d\n", big < small, big <= small); // expect: 0 0
  printf("%d %d\n", big > small, big >= small); // expect: 1 1
  printf("%d %d\n", big > 0, small < 4294967295u); // expect: 1 1
  return 0;
}
