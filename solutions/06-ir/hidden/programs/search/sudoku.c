// Solves a sudoku by backtracking, with a bit set of the digits in each row, column and box.
#include <stdio.h>

char grid[9][10];
int rows[9], columns[9], boxes[3][3];
int placements;

// Adds the digit to its three sets, or takes it out again.
void toggle(int row, int column, int digit) {
  int bit = 1 << digit;
  rows[row] ^= bit;
  columns[column] ^= bit;
  boxes[row / 3][column / 3] ^= bit;
}

int solve(int cell) {
  while (cell < 81 && grid[cell / 9][cell % 9] != '.')
    cell++;
  if (cell == 81)
    return 1;

  int row = cell / 9, column = cell % 9;
  int allowed = ~(rows[row] | columns[column] | boxes[row / 3][column / 3]);
  for (int digit = 1; digit <= 9; digit++) {
    if (!(allowed >> digit & 1))
      continue;
    placements++;
    grid[row][column] = '0' + digit;
    toggle(row, column, digit);
    if (solve(cell + 1))
      return 1;
    toggle(row, column, digit);
  }
  grid[row][column] = '.';
  return 0;
}

void read_grid(void) {
  for (int row = 0; row < 9; row++) {
    scanf("%9s", grid[row]);
    for (int column = 0; column < 9; column++) {
      if (grid[row][column] != '.')
        toggle(row, column, grid[row][column] - '0');
    }
  }
}

int main(void) {
  read_grid();
  if (!solve(0)) {
    puts("no solution");
    return 1;
  }
  for (int row = 0; row < 9; row++)
    printf("%.3s %.3s %.3s\n", grid[row], grid[row] + 3, &grid[row][6]);
  printf("%d placements\n", placements);
  return 0;
}

// input: .7..8514.
// input: .8.9.137.
// input: 94....586
// input: .2.16..93
// input: .97.2...1
// input: 1.4..78..
// input: 832.5.917
// input: .5.7...3.
// input: .1..3.65.
// expect: 273 685 149
// expect: 685 941 372
// expect: 941 273 586
// expect: 528 164 793
// expect: 397 528 461
// expect: 164 397 825
// expect: 832 456 917
// expect: 456 719 238
// expect: 719 832 654
// expect: 51 placements
