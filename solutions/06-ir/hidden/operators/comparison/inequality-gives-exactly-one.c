// The result of != is 1, not the difference or the differing bits.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 1000 24
  printf("%d %d %d\n", a != b, b != a, a != 0); // expect: 1 1 1
  printf("%d\n", (a != b) + (b != 7) + (a != 1000)); // expect: 2
  return 0;
}
