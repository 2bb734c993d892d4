int EOF/*1*/;
int before(void) { return EOF/*1*/; }
#include <stdio.h>
int after(void) { return EOF/*2*/; }
