// The += and -= operators move a pointer by elements, as does an int on the left of +.
#include <stdio.h>

int main(void) {
  int step;
  scanf("%d", &step); // input: 3
  int a[8];
  for (int i = 0; i < 8; i++)
    a[i] = 100 + i;
  int *p = a;
  p += 2 * step;
  printf("%d %d\n", *p, (int)(p - a)); // expect: 106 6
  p -= step + 1;
  printf("%d %d\n", *p, *(step + p)); // expect: 102 105
  char back = -2;
  p += back;
  printf("%d\n", *p); // expect: 100
  return 0;
}
