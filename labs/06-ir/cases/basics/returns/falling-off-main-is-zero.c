// Reaching the end of main returns 0, whatever the last call returned.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 1234
  printf("%d\n", x); // expect: 1234
}
