// extensions: typedef
typedef int size_t;
#include <stddef.h> // error: conflicting-types
