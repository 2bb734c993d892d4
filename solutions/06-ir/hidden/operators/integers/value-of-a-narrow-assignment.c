// An assignment's value is what was stored.
// extensions: integers
#include <stdio.h>

int main(void) {
  int n;
  short s;
  unsigned char c;
  scanf("%d", &n);
  printf("%d\n", s = n);
  printf("%d\n", c = s = n + 1);
  printf("%d\n", c -= 1);
}

// input: 33023
// expect: -32513
// expect: 0
// expect: 255
