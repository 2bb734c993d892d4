#include <stdarg.h>
int first(int n, ...) { // error: variadic-definition
  va_list rest;
  va_start(rest, n);
  return va_arg(rest, int);
}
