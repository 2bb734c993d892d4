#include <stddef.h>
void *none = NULL; // static: 0
char *top = (char *)-1; // static: 4294967295
int *step = (int *)16 + 2; // static: 24
int apart = (int *)24 - (int *)8; // static: 4
int above = (int *)8 > (int *)4; // static: 1
char low = (char)(char *)257; // static: 1
