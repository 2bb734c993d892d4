// The left operand is shifted and the right one is the count.
#include <stdio.h>

int main(void) {
  int value, count;
  scanf("%d %d", &value, &count); // input: 100 3
  printf("%d\n", value << count); // expect: 800
  printf("%d\n", value >> count); // expect: 12
  return 0;
}
