// A string literal is passed to a library function.
#include <stdio.h>

int main(void) {
  puts("Hello, world!"); // expect: Hello, world!
  return 0;
}
