#include <stddef.h>
struct s { char c; int v[4]; };
void *none = NULL; // static: 0
char *top = (char *)-1; // static: 4294967295
int *step = (int *)16 + 2; // static: 24
unsigned where = (unsigned)&((struct s *)0)->v[2] / 4; // static: 3
char low = (char)(char *)257; // static: 1
