#include <stdio.h>
int getchar(void);
void putchar(int); // error: conflicting-types
int puts(char *); // error: conflicting-types
