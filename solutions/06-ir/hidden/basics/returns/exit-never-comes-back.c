// A call of exit ends the program from inside a function, with its output intact.
#include <stdio.h>
#include <stdlib.h>

void stop(int status) {
  puts("stopping"); // expect: stopping
  exit(status); // exit: 12
}

int main(void) {
  int status;
  scanf("%d", &status); // input: 12
  stop(status);
  puts("still running");
  return 0;
}
