#include <stdio.h>
void use(void *);
int f(void) {
  use(NULL); // folds: no
  return EOF;
}
