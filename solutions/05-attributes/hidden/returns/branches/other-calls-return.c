#include <stdlib.h>
void die(void) { exit(1); }
unsigned f(void) {
  die();
} // warning: missing-return
unsigned g(void) { die(); exit(0); }
