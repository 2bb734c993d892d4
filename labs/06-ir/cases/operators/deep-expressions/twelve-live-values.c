// Twelve products wait at once, more than there are temporary registers.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 7
  int result = x * 2 - (x * 3 - (x * 5 - (x * 7 - (x * 11 - (x * 13 - (x * 17 - (x * 19 -
      (x * 23 - (x * 29 - (x * 31 - x * 37))))))))));
  printf("%d\n", result); // expect: -133
  return 0;
}
