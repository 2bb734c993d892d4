#include <stdlib.h>
int g(int size_t);
size_t f(size_t size_t) {
  return size_t;
}
size_t after;
