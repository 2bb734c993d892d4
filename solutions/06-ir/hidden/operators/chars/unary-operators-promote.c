// Negating, complementing or shifting a char gives an int.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: -128
  char low = n, high = n + 255;
  printf("%d %d %d %d\n", -low, ~high, high << 4, low / -1); // expect: 128 -128 2032 128
  printf("%d %d\n", (int)sizeof(-low), (int)sizeof(+low)); // expect: 4 4
  return 0;
}
