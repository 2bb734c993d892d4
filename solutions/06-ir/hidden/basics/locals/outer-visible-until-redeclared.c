// In a block, a name means the outer variable until the inner one is declared.
#include <stdio.h>

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 4 50
  {
    x = y;
    int x = 6;
    y = x;
  }
  printf("%d %d\n", x, y); // expect: 50 6
  return 0;
}
