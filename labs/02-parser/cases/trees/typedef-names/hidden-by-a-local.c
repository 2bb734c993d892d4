#include <stdio.h>
int f(int p) {
  {
    int size_t = 2;
    size_t * p;
  }
  size_t * q;
  return p;
}
