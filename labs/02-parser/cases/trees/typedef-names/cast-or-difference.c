#include <stddef.h>
int f(int a) {
  size_t * p;
  return (size_t) - a; // reads as: return (size_t)(-a);
}
