// Buffers are passed to the library's copying and comparing functions.
#include <stdio.h>
#include <string.h>

int main(void) {
  char a[8], b[8], joined[24];
  scanf("%7s %7s", a, b); // input: parse parser
  strcat(strcpy(joined, a), "/");
  strncat(joined, b, 3);
  puts(joined); // expect: parse/par
  printf("%d %d %d\n", strcmp(a, b) < 0, strcmp(b, a) > 0, strncmp(a, b, 5) == 0); // expect: 1 1 1
  strncpy(joined, b + 3, 3);
  puts(joined); // expect: serse/par
  return 0;
}
