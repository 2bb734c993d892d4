// Each star follows one more level, on either side of an assignment.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 1 2
  int *p = &a;
  int **pp = &p;
  **pp += 10;
  *pp = &b;
  **pp *= 7;
  printf("%d %d %d %d\n", a, b, *p, *&*p); // expect: 11 14 14 14
  return 0;
}
