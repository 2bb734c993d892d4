#include <assert.h>
void check(int n) {
  assert(n); // error: unsupported-library-name
}
