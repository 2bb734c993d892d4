#include <stdlib.h>
#include <string.h>
int *p;

void test(void) {
  malloc(strlen("abc")); // type: void *
  memset(p, 1u, 2); // type: void *
  free(0); // type: void
}
