#include <stdio.h>
void f(void) {
  for (int size_t = 1; size_t;) break;
  size_t n;
}
