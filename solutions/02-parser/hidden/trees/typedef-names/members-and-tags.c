#include <string.h>
struct size_t { size_t size_t; size_t other; };
size_t f(struct size_t *p) {
  size_t n = 0;
  return n;
}
