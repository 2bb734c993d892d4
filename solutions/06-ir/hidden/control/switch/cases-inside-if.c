// A case may be in either arm of an if, whose test is then skipped.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  while (scanf("%d", &n) == 1) {
    switch (n) {
      case 0:
        if (0) {
          case 1: puts("then");
        } else {
          case 2: puts("else");
        }
        puts("after");
    }
  }
}

// input: 0 1 2
// expect: else
// expect: after
// expect: then
// expect: after
// expect: else
// expect: after
