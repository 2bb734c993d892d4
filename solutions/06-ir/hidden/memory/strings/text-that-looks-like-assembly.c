// Quotes, comment marks and backslashes in a literal mean nothing to the assembler.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 10
  printf("main: li $v0, %d # done\n", n);
  puts("\", 0 ; .word '");
  puts("\\n is not a newline, /* nor */ is this a comment");
  puts("");
  puts("ends with \\ and \"");
  return 0;
}

// expect: main: li $v0, 10 # done
// expect: ", 0 ; .word '
// expect: \n is not a newline, /* nor */ is this a comment
// expect:
// expect: ends with \ and "
