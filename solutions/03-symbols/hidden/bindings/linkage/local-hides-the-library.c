#include <stdlib.h>
int f(int free/*1*/) { return free/*1*/; }
void g(void *p) { free/*2*/(p); }
