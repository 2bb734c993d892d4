#include <stdlib.h>
#include <string.h>
int *p;

void test(void) {
  p = malloc(4 * strlen("abc")); // type: int *
  memset(p, 'x', 2); // type: void *
  free(0); // type: void
}
