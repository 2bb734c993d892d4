#include <stdlib.h>
int f(int n) {
  int a, b, c;
  if (n) a = 1; else exit(c); // warning: used-before-set
  return a;
  return b;
}
