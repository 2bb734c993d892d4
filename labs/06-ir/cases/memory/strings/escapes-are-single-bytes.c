// An escape sequence stands for one byte and reaches the output unchanged.
#include <stdio.h>

int main(void) {
  char *text = "\t\n\\\"";
  printf("%d %d %d %d %d\n", text[0], text[1], text[2], text[3], text[4]); // expect: 9 10 92 34 0
  puts("say \"a\\b\" # twice"); // expect: say "a\b" # twice
  return 0;
}
