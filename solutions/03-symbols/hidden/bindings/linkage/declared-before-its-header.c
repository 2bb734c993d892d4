int putchar/*1*/(int);
#include <stdio.h>
int f(void) { return putchar/*1*/('x'); }
