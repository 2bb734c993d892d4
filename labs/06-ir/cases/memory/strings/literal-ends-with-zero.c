// A string literal is an array of chars with a zero after the last one.
#include <stdio.h>

int main(void) {
  int start;
  scanf("%d", &start); // input: 2
  char *text = "dragon";
  int length = 0;
  while (text[length] != '\0')
    length++;
  printf("%d %s\n", length, text + start); // expect: 6 agon
  return 0;
}
