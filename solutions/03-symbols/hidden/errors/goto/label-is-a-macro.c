// extensions: goto
#include <stdio.h>
void f(void) {
  EOF: ; // error: macro-declared
}
