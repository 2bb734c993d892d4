#include <stddef.h>
void f(int a) {
again: // error: needs-extension
  a ? a : a--;
  if (a) size_t: goto again; // error: needs-extension, needs-extension
  goto size_t; // error: needs-extension
}
