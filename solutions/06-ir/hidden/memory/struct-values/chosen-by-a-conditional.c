// Only the chosen call runs, and its result is passed on.
// extensions: struct-values
#include <stdio.h>

struct name { char text[6]; };

struct name named(char c) {
  struct name n = {"-xyz"};
  putchar(n.text[0] = c);
  return n;
}

struct name pick(int first) { return first ? named('a') : (named('b'), named('c')); }

int main(void) {
  int first;
  scanf("%d", &first);
  printf(" %s\n", pick(first).text);
}

// input: 0
// expect: bc cxyz
