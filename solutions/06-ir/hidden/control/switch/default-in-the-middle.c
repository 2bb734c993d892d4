// default is tried last wherever it stands, and falls through too.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  while (scanf("%d", &n) == 1) {
    switch (n) {
      case 1: putchar('a');
      default: putchar('d');
      case 2: putchar('b'); break;
      case 3: putchar('c');
    }
    putchar('\n');
  }
}

// input: 3 7 1
// expect: c
// expect: db
// expect: adb
