// Finds the fewest edits between two words and prints the alignment.
#include <stdio.h>
#include <string.h>

int least(int a, int b, int c) {
  int smaller = a < b ? a : b;
  return smaller < c ? smaller : c;
}

void fill(int cost[][16], char *from, int rows, char *to, int columns) {
  for (int i = 0; i <= rows; i++) {
    for (int j = 0; j <= columns; j++) {
      if (i == 0 || j == 0)
        cost[i][j] = i + j;
      else
        cost[i][j] = least(cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                           cost[i - 1][j - 1] + (from[i - 1] != to[j - 1]));
    }
  }
}

// Walks back through the table, so both lines are built from their ends.
void print_alignment(int cost[][16], char *from, int i, char *to, int j) {
  char lines[2][32];
  char *upper = &lines[0][31], *lower = &lines[1][31];
  *upper = *lower = '\0';
  while (i > 0 || j > 0) {
    if (i > 0 && j > 0 && cost[i][j] == cost[i - 1][j - 1] + (from[i - 1] != to[j - 1])) {
      *--upper = from[--i];
      *--lower = to[--j];
    } else if (i > 0 && cost[i][j] == cost[i - 1][j] + 1) {
      *--upper = from[--i];
      *--lower = '-';
    } else {
      *--upper = '-';
      *--lower = to[--j];
    }
  }
  printf("  %s\n  %s\n", upper, lower);
}

int main(void) {
  char from[16], to[16];
  int cost[16][16];
  while (scanf("%15s %15s", from, to) == 2) {
    int rows = strlen(from), columns = strlen(to);
    fill(cost, from, rows, to, columns);
    printf("%s to %s: %d\n", from, to, cost[rows][columns]);
    print_alignment(cost, from, rows, to, columns);
  }
  return 0;
}

// input: kitten sitting
// input: compiler interpreter
// input: register registers
// input: stack stack
// expect: kitten to sitting: 3
// expect:   kitten-
// expect:   sitting
// expect: compiler to interpreter: 8
// expect:   --comp-iler
// expect:   interpreter
// expect: register to registers: 1
// expect:   register-
// expect:   registers
// expect: stack to stack: 0
// expect:   stack
// expect:   stack
