// extensions: goto
#include <stddef.h>
void f(int a) {
again:
  a ? a : a--;
  if (a) size_t: goto again;
  goto size_t;
}
