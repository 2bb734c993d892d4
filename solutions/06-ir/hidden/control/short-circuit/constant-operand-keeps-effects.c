// A constant operand may settle the result but does not remove the other's effect.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 5
  int a = n++ && 0;
  int b = n++ || 1;
  int c = 0 && n++;
  int d = 1 && n++;
  printf("%d %d %d %d %d\n", a, b, c, d, n); // expect: 0 1 0 1 8
  return 0;
}
