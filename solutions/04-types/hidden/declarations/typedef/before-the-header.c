// extensions: typedef
typedef unsigned size_t;
#include <stddef.h>
void f(void) {
  typedef char size_t;
  size_t n; // type: char
}
