#include <tgmath.h>
int f(int n) { return sqrt(n); } // error: unsupported-function
