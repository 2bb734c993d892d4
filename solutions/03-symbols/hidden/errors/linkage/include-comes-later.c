void *early = NULL; // error: undeclared
#include <string.h>
void *late = NULL;
int end = EOF; // error: undeclared
