#include <stdlib.h>
char *s;

void test(void) {
  s ? 0 : s; // type: char *
  s ? NULL : s; // type: char *
  s ? NULL : 0; // type: void *
}
