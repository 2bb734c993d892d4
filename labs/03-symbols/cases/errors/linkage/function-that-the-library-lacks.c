#include <math.h>
int f(int n) {
  return lgamma(n); // error: unsupported-function
}
