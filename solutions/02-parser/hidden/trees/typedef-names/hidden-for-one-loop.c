#include <stddef.h>
void f(int a) {
  for (int size_t = 0; size_t < 3; size_t++) a += size_t;
  size_t * p;
}
