int strlen;
#include <string.h> // error: different-kind
