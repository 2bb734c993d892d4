#include <stddef.h>
int f(int size_t, size_t n); // error: syntax-error
