// The outer loop goes on after a break in the inner one.
#include <stdio.h>

int main(void) {
  int rows;
  scanf("%d", &rows); // input: 3
  for (int row = 1; row <= rows; row++) {
    for (int column = 0; column < 10; column++) {
      if (column == row)
        break;
      putchar('*');
    }
    putchar('\n');
  }
  return 0;
}

// expect: *
// expect: **
// expect: ***
