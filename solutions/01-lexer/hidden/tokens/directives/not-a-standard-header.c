#include <unistd.h> // error: unsupported-include
#include <sys/types.h> // error: unsupported-include
int x;
