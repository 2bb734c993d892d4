// An extern declaration in a block names the global.
// extensions: storage
#include <stdio.h>

int depth = 1;

int main(void) {
  int depth;
  scanf("%d", &depth);
  {
    extern int depth;
    printf("%d\n", depth++);
  }
  return depth;
}

// input: 7
// expect: 1
// exit: 7
