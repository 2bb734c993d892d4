#include <stdio.h>
int none(void), any();

void test(void) {
  none(1); // error: argument-count
  printf(); // error: argument-count
  any(1, 2, 3);
  none()(); // error: not-a-function
}
