// Shifting a negative int right copies the sign bit, as it does in gcc.
#include <stdio.h>

int main(void) {
  int value, count;
  scanf("%d %d", &value, &count); // input: -100 3
  printf("%d\n", value >> count); // expect: -13
  printf("%d\n", value >> 31); // expect: -1
  return 0;
}
