// A literal is padded with zeros to its array's size, and loses its zero on an exact fit.
#include <stdio.h>

int main(void) {
  int passes;
  scanf("%d", &passes); // input: 2
  for (int i = 0; i < passes; i++) {
    char text[6] = "ok";
    char code[3] = "abc";
    char whole[] = "de";
    printf("%.3s %s %d %s\n", code, text, text[5], whole);
    text[2] = text[5] = whole[2] = '!';
  }
  return 0;
}

// expect: abc ok 0 de
// expect: abc ok 0 de
