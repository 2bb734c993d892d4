// Control goes to the matching case, or else to default.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  while (scanf("%d", &n) == 1) {
    switch (n) {
      case 1: puts("one"); break;
      case 2: puts("two"); break;
      default: puts("many");
    }
  }
}

// input: 2 9 1
// expect: two
// expect: many
// expect: one
