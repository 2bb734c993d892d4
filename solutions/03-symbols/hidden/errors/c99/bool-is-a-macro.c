// extensions: c99
#include <stddef.h>
struct before { int bool; };
#include <stdbool.h>
struct bool { int x; }; // error: macro-declared
bool ready;
