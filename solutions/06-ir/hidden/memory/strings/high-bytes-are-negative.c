// Bytes above 127 in a literal are stored as single bytes and load as negative chars.
#include <stdio.h>
#include <string.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 1
  char *bytes = "\x80\377\1012\x01\r";
  printf("%d %d\n", bytes[0], bytes[i]);
  printf("%d %d %d %d %d\n", bytes[2], bytes[3], bytes[4], bytes[5], (int)strlen(bytes));
  return 0;
}

// expect: -128 -1
// expect: 65 50 1 13 6
