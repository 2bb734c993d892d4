// extensions: integers
#include <stdint.h>
#include <limits.h>
uint8_t byte; // type: unsigned char
int16_t words[CHAR_BIT]; // type: short [8]
void f(void) {
  LONG_MIN; // type: long = -2147483648
}
