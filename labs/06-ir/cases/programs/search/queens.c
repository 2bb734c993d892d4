// Counts the ways to place n queens by backtracking, and draws the first.
#include <stdio.h>

struct board {
  int size;
  int column_of[8];
  char column_used[8];
  char rising_used[15];
  char falling_used[15];
};

struct board first_solution;
int solutions;

int is_free(struct board *b, int row, int column) {
  return !b->column_used[column] && !b->rising_used[row + column] &&
         !b->falling_used[row - column + b->size - 1];
}

void mark(struct board *b, int row, int column, char used) {
  b->column_used[column] = used;
  b->rising_used[row + column] = used;
  b->falling_used[row - column + b->size - 1] = used;
}

void place(struct board *b, int row) {
  if (row == b->size) {
    if (solutions++ == 0)
      first_solution = *b;
    return;
  }
  for (int column = 0; column < b->size; column++) {
    if (!is_free(b, row, column))
      continue;
    b->column_of[row] = column;
    mark(b, row, column, 1);
    place(b, row + 1);
    mark(b, row, column, 0);
  }
}

void draw(struct board *b) {
  for (int row = 0; row < b->size; row++) {
    for (int column = 0; column < b->size; column++)
      putchar(b->column_of[row] == column ? 'Q' : '.');
    putchar('\n');
  }
}

int main(void) {
  int size;
  while (scanf("%d", &size) == 1) { // input: 3 4 6
    struct board board = {size};
    solutions = 0;
    place(&board, 0);
    printf("%d queens: %d solutions\n", size, solutions);
    if (solutions > 0)
      draw(&first_solution);
  }
  return 0;
}

// expect: 3 queens: 0 solutions
// expect: 4 queens: 2 solutions
// expect: .Q..
// expect: ...Q
// expect: Q...
// expect: ..Q.
// expect: 6 queens: 4 solutions
// expect: .Q....
// expect: ...Q..
// expect: .....Q
// expect: Q.....
// expect: ..Q...
// expect: ....Q.
