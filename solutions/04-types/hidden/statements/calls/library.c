#include <stdlib.h>
#include <string.h>
int *p;

void test(void) {
  p = malloc(4 * strlen("abc")); // expect: int *
  memset(p, 'x', 2); // expect: void *
  free(0); // expect: void
}
