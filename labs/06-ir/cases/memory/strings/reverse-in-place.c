// Storing one char of a buffer leaves its neighbours alone.
#include <stdio.h>
#include <string.h>

int main(void) {
  char word[16];
  scanf("%15s", word); // input: compiler
  for (int i = 0, j = strlen(word) - 1; i < j; i++, j--) {
    char saved = word[i];
    word[i] = word[j];
    word[j] = saved;
  }
  puts(word); // expect: relipmoc
  return 0;
}
