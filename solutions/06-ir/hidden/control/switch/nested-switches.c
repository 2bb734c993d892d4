// A case and a break belong to the innermost switch.
// extensions: switch
#include <stdio.h>

int main(void) {
  int a, b;
  while (scanf("%d %d", &a, &b) == 2) {
    switch (a) {
      case 1:
        switch (b) {
          case 2: puts("inner two"); break;
          default: puts("inner default");
        }
        puts("outer one");
        break;
      case 2: puts("outer two");
    }
  }
}

// input: 1 2 1 1 2 2
// expect: inner two
// expect: outer one
// expect: inner default
// expect: outer one
// expect: outer two
