// A variable may have a name that a compiler might choose for itself.
#include <stdio.h>

int main(void) {
  int t0, t1, t2;
  scanf("%d %d %d", &t0, &t1, &t2); // input: 5 6 7
  int _t1 = 8, tmp = 9, L1 = 10, x = 11, x_1 = 12, x1 = 13;
  {
    int x = 14;
    printf("%d %d %d\n", x, x_1, x1); // expect: 14 12 13
  }
  printf("%d %d %d\n", t0, t1, t2); // expect: 5 6 7
  printf("%d %d %d %d\n", _t1, tmp, L1, x); // expect: 8 9 10 11
  return 0;
}
