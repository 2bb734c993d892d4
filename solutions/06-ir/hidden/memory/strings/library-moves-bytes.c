// The mem functions see the same bytes that the program does.
#include <stdio.h>
#include <string.h>

int main(void) {
  char text[12], copy[12];
  scanf("%11s", text); // input: abcdefgh
  memcpy(copy, text, strlen(text) + 1);
  memmove(text + 2, text, 5);
  memset(text, '-', 2);
  printf("%s %s\n", text, copy); // expect: --abcdeh abcdefgh
  printf("%d\n", memcmp(text + 2, copy, 5)); // expect: 0
  if (memcmp(text, copy, 1) < 0) puts("before"); // expect: before
  return 0;
}
