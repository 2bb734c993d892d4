#include <stdlib.h>
void die(void) { exit(1); }
unsigned f(void) {
  die();
} // warning: missing-return
