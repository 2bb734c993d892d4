// An int compared with an unsigned is first converted to unsigned.
#include <stdio.h>

int main(void) {
  int negative;
  scanf("%d", &negative); // input: -1
  printf("%d\n", negative < 1); // expect: 1
  printf("%d\n", negative < 1u); // expect: 0
  return 0;
}
