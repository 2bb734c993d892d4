// Pointers compare by position, and only a null pointer is false.
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 2
  int a[4];
  a[2] = 0;
  int *p = a + i, *end = a + 4, *none = NULL;
  printf("%d %d %d %d\n", p < end, p >= end, p == &a[2], p != a); // expect: 1 0 1 1
  printf("%d %d %d\n", !p, !none, none == 0); // expect: 0 1 1
  printf("%d %d %d\n", none && *none, p && !*p, (i ? p : NULL) == p); // expect: 0 1 1
  return 0;
}
