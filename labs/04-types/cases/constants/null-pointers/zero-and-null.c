#include <stddef.h>
int *p;

void test(void) {
  p = 0; // expect: int *
  p == NULL; // expect: int
  p ? NULL : p; // expect: int *
}
