// extensions: const
#include <string.h>
char *f(const char *text) {
  strcpy(text, "x"); // error: incompatible-types
  return text; // error: incompatible-types
}
