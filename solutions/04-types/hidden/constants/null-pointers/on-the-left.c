#include <stdlib.h>
char *s;

void test(void) {
  0 == s; // type: int
  NULL != s; // type: int
  s ? 0 : s; // type: char *
  s ? NULL : 0; // type: void *
}
