#include <stdlib.h>
int g(int size_t);
size_t f(size_t size_t) {
  return sizeof(size_t) + (size_t) * 2;
}
size_t after;
