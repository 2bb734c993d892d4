#include <stddef.h>
void f(void) {
  for (int size_t = 0; size_t; size_t) size_t;
  size_t * p;
}
