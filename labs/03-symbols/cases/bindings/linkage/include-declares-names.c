#include <stdio.h>
int main(void) {
  size_t n = 0;
  while (getchar() != EOF) n++;
  return puts("done");
}
