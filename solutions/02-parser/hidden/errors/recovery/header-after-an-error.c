int a = ; // error: syntax-error
#include <stddef.h>
size_t b; int c;
size_t d; int e;
size_t f; int g;
size_t h; int i;
