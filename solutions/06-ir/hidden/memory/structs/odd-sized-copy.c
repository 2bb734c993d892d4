// A struct of three chars is copied exactly, wherever it lies.
#include <stdio.h>

struct colour {
  char red, green, blue;
};

int main(void) {
  int to, from;
  scanf("%d %d", &to, &from); // input: 1 3
  struct colour c[4] = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {10, 11, 12}};
  c[to] = c[from];
  printf("%d %d %d %d %d\n", c[0].blue, c[1].red, c[1].green, c[1].blue, c[2].red);
  printf("%d\n", (int)sizeof c);
  return 0;
}

// expect: 3 10 11 12 7
// expect: 12
