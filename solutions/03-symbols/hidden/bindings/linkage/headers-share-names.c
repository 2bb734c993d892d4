#include <stddef.h>
size_t/*1*/ a;
void *p = NULL/*1*/;
#include <stdlib.h>
size_t/*1*/ b;
void *q = NULL/*1*/;
