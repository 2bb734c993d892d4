#include <stdio.h>
int i;

void test(void) {
  &1; // error: not-addressable
  & &i; // error: not-addressable
  &EOF; // error: not-addressable
  &"fine";
}
