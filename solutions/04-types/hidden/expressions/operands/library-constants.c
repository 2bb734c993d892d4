#include <stdio.h>

void test(void) {
  NULL; // type: void * = 0
  EOF; // type: int = -1
  'E'; // type: int = 69
}
