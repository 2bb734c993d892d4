// The loop *to++ = *from++ copies a byte at a time and tests the byte copied.
#include <stdio.h>

char *append(char *to, char *from) {
  while ((*to++ = *from++) != '\0') {
  }
  return to - 1;
}

int main(void) {
  char word[8], line[24];
  scanf("%7s", word); // input: drake
  char *end = append(append(append(line, word), " and "), word + 1);
  printf("%s %d\n", line, (int)(end - line)); // expect: drake and rake 14
  return 0;
}
