// extensions: goto, switch
#include <stddef.h>
void f(int a) {
again:
  a ? a : a--;
  if (a) size_t: goto again;
  switch (a) case 1: default: goto size_t;
}
