// extensions: typedef
#include <stddef.h>
typedef int size_t; // error: conflicting-types
void f(typedef int n); // error: invalid-storage
