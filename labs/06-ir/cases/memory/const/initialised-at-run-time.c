// A const local is initialised like any other.
// extensions: const
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  const int square = n * n;
  const int pair[2] = {square + 1};
  printf("%d %d %d\n", square, pair[0], pair[1]);
}

// input: 6
// expect: 36 37 0
