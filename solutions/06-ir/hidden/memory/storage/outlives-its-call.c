// A pointer to a static local stays good after the return.
// extensions: storage
#include <stdio.h>

char *digits(int n) {
  static char text[4];
  text[0] = '0' + n / 10;
  text[1] = '0' + n % 10;
  return text;
}

int main(void) {
  int n;
  scanf("%d", &n);
  char *first = digits(n);
  puts(first);
  digits(n + 15);
  puts(first);
}

// input: 42
// expect: 42
// expect: 57
