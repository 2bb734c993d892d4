#include <stdlib.h>
int abs/*1*/(int);
int f(void) { int abs/*1*/(int n); return abs/*1*/(-1); }
