#include <stddef.h>
void use(int);
void f(void) {
  char *p = 1 ? NULL : 0;
  (void)(2 + 2);
  use(!NULL); // folds: no
  use((int *)8 - (int *)0); // folds: no
}
