// Output that does not end with a newline is still written when the program ends.
#include <stdio.h>

int main(void) {
  char word[8];
  scanf("%3s", word); // input: wyvern
  printf("[%5s][%-5s][%.2s]\n", word, word, word);
  printf("100%%");
  putchar(getchar());
  return 0;
}
