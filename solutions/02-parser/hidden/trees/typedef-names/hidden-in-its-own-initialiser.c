#include <stdio.h>
unsigned f(void) {
  size_t a = sizeof(size_t), size_t = sizeof(size_t);
  return size_t + a;
}
