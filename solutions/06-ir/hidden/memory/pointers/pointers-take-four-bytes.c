// Every pointer is four bytes, whatever it points to.
#include <stdio.h>

int parameter_size(int a[10]) {
  int **address = &a;
  return sizeof *address;
}

int main(void) {
  int a[10];
  char *names[3];
  printf("%d %d %d\n", (int)sizeof(char *), (int)sizeof &a, (int)sizeof(a + 0)); // expect: 4 4 4
  printf("%d %d %d\n", (int)sizeof names, (int)sizeof **names, parameter_size(a)); // expect: 12 1 4
  return 0;
}
