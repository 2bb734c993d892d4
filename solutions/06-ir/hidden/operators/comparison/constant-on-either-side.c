// Moving a constant to the other side reverses a comparison; it does not negate it.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 5
  printf("%d %d %d %d\n", 5 < x, 5 <= x, 5 > x, 5 >= x); // expect: 0 1 0 1
  printf("%d %d %d %d\n", 4 < x, 6 <= x, x > 4, x <= 5); // expect: 1 0 1 1
  return 0;
}
