// Assigning a union copies all of it.
// extensions: union
#include <stdio.h>

union cell {
  char first;
  char text[11];
};

int main(void) {
  union cell a, b;
  scanf("%10s", a.text);
  b = a;
  a.first = '?';
  printf("%s %s\n", a.text, b.text);
}

// input: abcdefghij
// expect: ?bcdefghij abcdefghij
