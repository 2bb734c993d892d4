// Negating, multiplying or dividing a char gives an int.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: -128
  char low = n, high = n + 255;
  printf("%d %d %d\n", -low, high * 16, low / -1); // expect: 128 2032 128
  printf("%d %d\n", (int)sizeof(-low), (int)sizeof(+low)); // expect: 4 4
  return 0;
}
