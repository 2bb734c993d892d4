// Buffers are passed to the library's copying and comparing functions.
#include <stdio.h>
#include <string.h>

int main(void) {
  char a[8], b[8], joined[24];
  scanf("%7s %7s", a, b); // input: parse parser
  strcat(strcpy(joined, a), "/");
  strncat(joined, b, 3);
  puts(joined); // expect: parse/par
  if (strcmp(a, b) < 0) puts("before"); // expect: before
  if (strcmp(b, a) > 0) puts("after"); // expect: after
  printf("%d\n", strncmp(a, b, 5)); // expect: 0
  strncpy(joined, b + 3, 3);
  puts(joined); // expect: serse/par
  return 0;
}
