// extensions: const
#include <string.h>
int strcmp(const char *, const char *);
const char greeting[] = "hi"; // type: const char [3]
