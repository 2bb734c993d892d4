// Reads a format on the first line and scans the rest of the input with it. Prints the result,
// every byte that scanf could have stored, and the input that is left.
#include <stdio.h>
#include <string.h>

int targets[6][16];

int main(void) {
  char format[100];
  int length = 0;
  int c;
  while ((c = getchar()) != '\n') format[length++] = c;
  format[length] = 0;
  memset(targets, '~', sizeof targets);

  int(*t)[16] = targets;
  printf("%d\n", scanf(format, t[0], t[1], t[2], t[3], t[4], t[5]));
  for (int i = 0; i < 6; i++) {
    for (int j = 0; j < 16; j++) {
      if (t[i][j] != 0x7e7e7e7e) printf("%d.%d=%08x ", i, j, t[i][j]);
    }
  }
  while ((c = getchar()) != EOF) putchar(c);
  return 0;
}
