// A value is loaded again after a store through a pointer that may alias it.
#include <stdio.h>

int update(int *a, int *b) {
  *a = *a + 1;
  *b = *b * 10;
  return *a;
}

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 2 3
  printf("%d\n", update(&x, &y)); // expect: 3
  printf("%d\n", update(&x, &x)); // expect: 40
  printf("%d %d\n", x, y); // expect: 40 30
  return 0;
}
