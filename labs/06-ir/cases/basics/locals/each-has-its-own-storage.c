// Three locals hold three different values.
#include <stdio.h>

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 10 20 30
  printf("%d %d %d\n", c, a, b); // expect: 30 10 20
  return 0;
}
