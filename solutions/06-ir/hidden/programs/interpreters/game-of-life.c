// Runs Conway's Life on a board that wraps round, swapping two buffers.
#include <stdio.h>

char buffers[2][8][11];
int height, width;

int neighbours(char (*board)[11], int row, int column) {
  char *above = board[(row + height - 1) % height];
  char *level = board[row];
  char *below = board[(row + 1) % height];
  int left = (column + width - 1) % width, right = (column + 1) % width;
  return above[left] + above[column] + above[right] + level[left] + level[right] +
         below[left] + below[column] + below[right];
}

// Returns the population of the new generation.
int advance(char (*from)[11], char (*to)[11]) {
  int population = 0;
  for (int row = 0; row < height; row++) {
    for (int column = 0; column < width; column++) {
      int count = neighbours(from, row, column);
      population += to[row][column] = count == 3 || (count == 2 && from[row][column]);
    }
  }
  return population;
}

void read_board(char board[][11]) {
  for (int row = 0; row < height; row++) {
    scanf("%10s", board[row]);
    for (char *cell = board[row]; cell < board[row] + width; cell++)
      *cell = *cell == '#';
  }
}

void print_board(char board[][11]) {
  for (int row = 0; row < height; row++) {
    for (int column = 0; column < width; column++)
      putchar(".#"[(int)board[row][column]]);
    putchar('\n');
  }
}

int main(void) {
  int generations;
  scanf("%d %d %d", &height, &width, &generations); // input: 7 10 8
  char (*current)[11] = buffers[0], (*spare)[11] = buffers[1];
  read_board(current);
  for (int generation = 1; generation <= generations; generation++) {
    printf("generation %d: %d alive\n", generation, advance(current, spare));
    char (*previous)[11] = current;
    current = spare;
    spare = previous;
  }
  print_board(current);
  return 0;
}

// input: ..........
// input: ...###....
// input: ..........
// input: ........#.
// input: .........#
// input: .......###
// input: ..........
// expect: generation 1: 8 alive
// expect: generation 2: 8 alive
// expect: generation 3: 8 alive
// expect: generation 4: 8 alive
// expect: generation 5: 8 alive
// expect: generation 6: 8 alive
// expect: generation 7: 8 alive
// expect: generation 8: 8 alive
// expect: ##.......#
// expect: ...###....
// expect: ..........
// expect: ..........
// expect: ..........
// expect: #.........
// expect: .#........
