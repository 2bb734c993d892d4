#include <stdlib.h>
char *s;

void test(void) {
  0 == s; // type: int
  NULL != s; // type: int
  -0 == s; // type: int
}
