#include <stdio.h>

void test(void) {
  NULL; // expect: void * = 0
  EOF; // expect: int = -1
  'E'; // expect: int = 69
}
