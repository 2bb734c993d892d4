// The target of an assignment keeps its old value until the right side is finished.
#include <stdio.h>

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 0 7 4
  b = a || b;
  c = b && c == 4;
  a = c ? a + 5 : a;
  printf("%d %d %d\n", a, b, c); // expect: 5 1 1
  return 0;
}
