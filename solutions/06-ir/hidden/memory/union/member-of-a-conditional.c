// A union can be the value of ?: and of an assignment.
// extensions: union
#include <stdio.h>

union box {
  int number;
  char letter;
};

int main(void) {
  union box a = {321}, b = {354}, c;
  int pick;
  scanf("%d", &pick);
  printf("%c %d\n", (pick ? a : b).letter, (c = a).number);
  return c.letter;
}

// input: 0
// expect: b 321
// exit: 65
