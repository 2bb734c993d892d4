// Nothing after a return runs.
#include <stdio.h>

int main(void) {
  int status;
  scanf("%d", &status); // input: 9
  puts("before"); // expect: before
  return status; // exit: 9
  puts("after");
}
