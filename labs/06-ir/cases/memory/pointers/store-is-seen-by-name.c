// A variable and a pointer to it name the same storage.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 5
  int *p = &x;
  int before = x + 1;
  *p = 40;
  printf("%d %d\n", before, x + 1); // expect: 6 41
  x = 7;
  printf("%d\n", *p); // expect: 7
  return 0;
}
