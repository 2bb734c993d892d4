// extensions: typedef
#include <stdbool.h>
#include <limits.h>
typedef int INT_MAX; // error: macro-declared
struct flags { int true; }; // error: macro-declared
