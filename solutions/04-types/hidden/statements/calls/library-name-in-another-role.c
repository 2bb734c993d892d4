#include <stdio.h>
struct puts { char c; };
void other(char putchar) {}

void test(char *s) {
  putchar(puts(s)); // type: int
}
