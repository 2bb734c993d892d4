// Declarators in one declaration are initialised from left to right.
#include <stdio.h>

int main(void) {
  int seed;
  scanf("%d", &seed); // input: 14
  int a = seed, b = a, c = 3, d = c;
  printf("%d %d %d %d\n", a, b, c, d); // expect: 14 14 3 3
  return 0;
}
