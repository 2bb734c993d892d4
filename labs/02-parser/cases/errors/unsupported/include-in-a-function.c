int main(void) {
#include <stddef.h> // error: misplaced-include
  return 0;
}
