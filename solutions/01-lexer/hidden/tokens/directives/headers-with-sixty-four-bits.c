#include <stdint.h>
#include <limits.h>
int64_t total = LLONG_MAX; // error: unsupported-library-name, unsupported-library-name
