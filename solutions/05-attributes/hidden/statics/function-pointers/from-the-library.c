// extensions: function-pointers
#include <stdio.h>
int (*out)(int) = *putchar; // static: &putchar
void (*any)(void) = (void (*)(void))getchar; // static: &getchar
