// extensions: c99
_Bool flag; // type: _Bool
volatile int ticks; // type: volatile int
void copy(char *restrict to, register int from[static 1]) {} // type: void (char *, int *)
