// Enumerators label the cases of a switch.
// extensions: switch, enum
#include <stdio.h>

enum state { BETWEEN, IN_WORD };

int main(void) {
  enum state state = BETWEEN;
  int words = 0;
  for (int c; (c = getchar()) != EOF;) {
    switch (state) {
      case BETWEEN: if (c > ' ') words++, state = IN_WORD; break;
      case IN_WORD: if (c <= ' ') state = BETWEEN;
    }
  }
  return words;
}

// input: ab  c d
// exit: 3
