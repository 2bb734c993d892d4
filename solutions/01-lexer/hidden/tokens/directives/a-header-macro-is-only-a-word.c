#include <assert.h>
void check(int n) {
  assert(n > 0); // error: unsupported-library-name
}
