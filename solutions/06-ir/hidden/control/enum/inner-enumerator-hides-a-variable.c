// An enumerator obeys block scope.
// extensions: enum
#include <stdio.h>

int main(void) {
  int size;
  scanf("%d", &size);
  if (size) {
    enum { size = 4, twice = size * 2 };
    printf("%d %d\n", size, twice);
  }
  return size;
}

// input: 30
// expect: 4 8
// exit: 30
