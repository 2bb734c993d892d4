// A program's own read, write and sbrk do not replace those that the library uses.
#include <stdio.h>
#include <stdlib.h>

int sbrk(void) {
  return 2;
}

int read(void) {
  int *cell = malloc(sizeof *cell);
  scanf("%d", cell); // input: 21
  int value = *cell;
  free(cell);
  return value;
}

void write(int n) {
  printf("%d\n", n); // expect: 42
}

int main(void) {
  write(read() * sbrk());
  return 0;
}
