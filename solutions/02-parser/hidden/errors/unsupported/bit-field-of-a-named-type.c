#include <stddef.h>
struct padded { int n; size_t : 4; }; // error: bit-field
