#include <stddef.h>
int *p;

void test(void) {
  p = 0; // type: int *
  p == NULL; // type: int
  p ? NULL : p; // type: int *
}
