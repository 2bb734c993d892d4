// Many labels may stand on one statement.
// extensions: switch
#include <stdio.h>

int main(void) {
  int vowels = 0, digits = 0, others = 0, c;
  while ((c = getchar()) != EOF) {
    switch (c) {
      case 'a': case 'e': case 'i': case 'o': case 'u': vowels++; break;
      case '0': case '1': case '2': case '3': case '4':
      case '5': case '6': case '7': case '8': case '9': digits++; break;
      case '\n': break;
      default: others++;
    }
  }
  printf("%d %d %d\n", vowels, digits, others);
}

// input: a1 e,9u?z0
// expect: 3 3 4
