#include <stddef.h>
size_t n; // type: unsigned int
char tail; // type: char
