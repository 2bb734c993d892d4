#include <stddef.h>
size_t n; // expect: unsigned int
char tail; // expect: char
