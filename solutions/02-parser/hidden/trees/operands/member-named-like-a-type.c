#include <string.h>
struct s { int size_t; } s, *p;
int f(void) {
  return s.size_t;
  return p->size_t;
}
