// A struct of three chars is copied exactly, wherever it lies.
#include <stdio.h>

struct colour {
  char red, green, blue;
};

int main(void) {
  int to, from;
  scanf("%d %d", &to, &from); // input: 1 3
  struct colour c[4];
  for (int i = 0; i < 4; i++)
    scanf(" %c%c%c", &c[i].red, &c[i].green, &c[i].blue); // input: abc def ghi jkl
  c[to] = c[from];
  printf("%c %c %c %c %c\n", c[0].blue, c[1].red, c[1].green, c[1].blue, c[2].red);
  printf("%d\n", (int)sizeof c);
  return 0;
}

// expect: c j k l g
// expect: 12
