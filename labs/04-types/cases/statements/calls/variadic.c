#include <stdio.h>
char c, s[4];

void test(void) {
  printf("%c %s", c, s); // type: int
}
