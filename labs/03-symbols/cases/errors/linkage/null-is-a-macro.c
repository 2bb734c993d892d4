#include <stddef.h>
void f(void) {
  int NULL; // error: macro-declared
}
