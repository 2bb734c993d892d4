// Arrays whose sizes are not whole words neither overlap nor misalign their neighbours.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 120
  char small[3];
  int between = n;
  char grid[3][5];
  int last[1];
  last[0] = n + 1;
  for (int i = 0; i < 15; i++)
    grid[i / 5][i % 5] = n + i;
  small[0] = small[1] = small[2] = -1;
  printf("%d %d %d\n", grid[0][0], grid[1][2], grid[2][4]); // expect: 120 127 -122
  printf("%d %d %d\n", small[2], between, last[0]); // expect: -1 120 121
  return 0;
}
