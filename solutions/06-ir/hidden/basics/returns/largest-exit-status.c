// A status read at run time keeps all eight of its bits.
#include <stdio.h>

int main(void) {
  int status;
  scanf("%d", &status); // input: 255
  return status; // exit: 255
}
