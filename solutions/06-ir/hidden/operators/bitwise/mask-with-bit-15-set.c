// A mask between 0x8000 and 0xffff is not sign-extended.
#include <stdio.h>

int main(void) {
  int ones, small;
  scanf("%d %d", &ones, &small); // input: -1 5
  printf("%d %d\n", ones & 0x8000, ones & 0xffff); // expect: 32768 65535
  printf("%d %d\n", small | 0x8000, small ^ 0xffff); // expect: 32773 65530
  return 0;
}
