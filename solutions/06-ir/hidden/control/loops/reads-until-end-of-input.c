// A loop over getchar sees every character and then EOF.
#include <stdio.h>

int main(void) {
  int c, lines = 0, characters = 0;
  while ((c = getchar()) != EOF) {
    characters++;
    if (c == '\n')
      lines++;
  }
  printf("%d %d\n", lines, characters); // expect: 2 27
  return 0;
}

// input: one small step
// input: and another
