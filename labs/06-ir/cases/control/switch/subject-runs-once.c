// The subject is evaluated once, however many cases there are.
// extensions: switch
#include <stdio.h>

int main(void) {
  switch (getchar()) {
    case 'a': puts("a"); break;
    case 'b': puts("b"); break;
    case 'c': puts("c"); break;
  }
  printf("%c\n", getchar());
}

// input: cab
// expect: c
// expect: a
