// A program may define functions that the library also has.
#include <stdio.h>

unsigned strlen(char *text) {
  if (*text == '\0')
    return 0;
  return 1 + strlen(text + 1);
}

int abs(int n) {
  if (n < 0)
    return -n;
  return n;
}

int main(void) {
  char word[16];
  int n;
  scanf("%15s %d", word, &n); // input: lindworm -12
  printf("%s %u %d\n", word, strlen(word), abs(n)); // expect: lindworm 8 12
  return 0;
}
