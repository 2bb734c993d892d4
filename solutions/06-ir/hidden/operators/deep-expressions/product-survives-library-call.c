// Waiting values outlive a call of printf, which uses many registers.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 11 4
  int result = a * b + (a / b + (a % b + ((a + b) + (a - b) * printf("%5d|%x\n", a, 255))));
  printf("%d\n", result);
  return 0;
}

// expect:    11|ff
// expect: 127
