#include <stdio.h>
int EOF; // error: macro-declared
