#include <stddef.h>
void f(int a) {
  for (int size_t = 0; a;)
    if (size_t) break;
  size_t n = 0;
}
