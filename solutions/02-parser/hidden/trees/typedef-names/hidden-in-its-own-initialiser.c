#include <stdio.h>
unsigned f(void) {
  size_t a = 1, size_t = size_t;
  return size_t;
}
