#define SIZE 10 // error: unsupported-directive
#include "stdio.h" // error: unsupported-include
int x;
