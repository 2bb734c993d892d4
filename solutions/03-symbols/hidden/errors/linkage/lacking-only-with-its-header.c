#include <time.h>
void f(void) {
  clock(); // error: unsupported-function
  setlocale(0, ""); // error: undeclared
}
