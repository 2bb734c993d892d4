// Ints are compared with their signs.
#include <stdio.h>

int main(void) {
  int negative, positive;
  scanf("%d %d", &negative, &positive); // input: -3 2
  printf("%d %d\n", negative < positive, negative <= positive); // expect: 1 1
  printf("%d %d\n", negative > positive, negative >= positive); // expect: 0 0
  printf("%d %d\n", negative < -2, negative > -4); // expect: 1 1
  return 0;
}
