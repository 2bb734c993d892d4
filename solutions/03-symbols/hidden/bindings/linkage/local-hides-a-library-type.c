#include <stddef.h>
size_t/*1*/ total;
int f(int size_t/*2*/) { return size_t/*2*/; }
