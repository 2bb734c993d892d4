// Values that differ only in their upper bits are not equal.
#include <stdio.h>

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 7 65543 -2147483641
  printf("%d %d %d\n", a == b, a == c, b == 7); // expect: 0 0 0
  printf("%d %d %d\n", b == 65543, c != 7, c == -2147483641); // expect: 1 1 1
  return 0;
}
