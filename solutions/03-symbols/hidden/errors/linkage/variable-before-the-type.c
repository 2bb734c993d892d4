int size_t;
#include <stddef.h> // error: different-kind
