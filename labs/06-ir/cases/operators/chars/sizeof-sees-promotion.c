// A char takes one byte, but adding to it gives an int.
#include <stdio.h>

int main(void) {
  char c = 'x';
  printf("%d\n", (int)sizeof c); // expect: 1
  printf("%d\n", (int)sizeof(c + 1)); // expect: 4
  printf("%d\n", (int)sizeof 'x'); // expect: 4
  return 0;
}
