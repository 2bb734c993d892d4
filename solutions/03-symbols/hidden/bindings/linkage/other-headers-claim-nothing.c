#include <stddef.h>
int strlen/*1*/, EOF/*1*/;
int exit/*1*/(int code) { return code + strlen/*1*/ + EOF/*1*/; }
