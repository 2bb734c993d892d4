// extensions: typedef
typedef unsigned size_t/*1*/;
#include <stddef.h>
size_t/*1*/ length;
