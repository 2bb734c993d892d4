#include <stdio.h>
struct s { int EOF; }; // error: macro-declared
struct NULL; // error: macro-declared
int f(int EOF); // error: macro-declared
