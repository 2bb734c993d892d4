// Counts the ways to place n queens, with one square of the first row forbidden.
#include <stdio.h>

int n, forbidden;
int column[12], rising[24], falling[24];

int place(int row) {
  if (row == n) return 1;
  int ways = 0;
  for (int c = 0; c < n; c++) {
    if (column[c] || rising[row + c] || falling[row - c + n]) continue;
    if (row == 0 && c == forbidden) continue;
    column[c] = rising[row + c] = falling[row - c + n] = 1;
    ways += place(row + 1);
    column[c] = rising[row + c] = falling[row - c + n] = 0;
  }
  return ways;
}

int main(void) {
  scanf("%d %d", &n, &forbidden);
  printf("%d\n", place(0));
  return 0;
}

// input: 7 2
// expect: 34
