// Chars are promoted before arithmetic, so a result may exceed 127.
#include <stdio.h>

int main(void) {
  char a, b;
  scanf("%c%c", &a, &b); // input: dx
  printf("%d %d\n", a + b, a * b); // expect: 220 12000
  printf("%c\n", a - 'a' + 'A'); // expect: D
  return 0;
}
