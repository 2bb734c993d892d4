// Arithmetic on narrow operands is done in int.
// extensions: integers
#include <stdio.h>

int main(void) {
  unsigned char a, b;
  scanf("%hhu %hhu", &a, &b);
  printf("%d %d %d %d\n", a + b, b - a, a * b, ~a);
}

// input: 200 100
// expect: 300 -100 20000 -201
