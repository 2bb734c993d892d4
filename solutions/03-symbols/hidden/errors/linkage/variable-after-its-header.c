#include <stdlib.h>
int free; // error: different-kind
