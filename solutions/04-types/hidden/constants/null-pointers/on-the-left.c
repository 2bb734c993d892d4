#include <stdlib.h>
char *s;

void test(void) {
  0 == s; // expect: int
  NULL != s; // expect: int
  s ? 0 : s; // expect: char *
  s ? NULL : 0; // expect: void *
}
