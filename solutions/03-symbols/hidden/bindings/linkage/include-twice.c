#include <string.h>
unsigned a(void) { return strlen/*1*/("a"); }
#include <string.h>
unsigned b(void) { return strlen/*1*/("b"); }
