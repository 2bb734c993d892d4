#include <stddef.h>
int *p, i;
void *v;

void test(void) {
  p = i - i; // error: incompatible-types
  p = (0, 0); // error: incompatible-types
  p = 1; // error: incompatible-types
  p = (2147483647 + 1) * 0; // error: incompatible-types
  v = i; // error: incompatible-types
  i = NULL; // error: incompatible-types
}
