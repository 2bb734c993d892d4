// A global may be named after an instruction, a label, a property or a piece of the library.
#include <stdio.h>

int j = 1, zero = 2, data = 3, L0[2] = {4, 5}, __proto__ = 6, constructor = 7, sbrk = 8, string = 9;

int main(void) {
  scanf("%d", &j); // input: 10
  printf("%d %d %d %d\n", j, zero, data, L0[1]); // expect: 10 2 3 5
  printf("%d %d %d %d\n", __proto__, constructor, sbrk, string); // expect: 6 7 8 9
  return 0;
}
