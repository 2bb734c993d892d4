// A static local is initialised once, and keeps its value between calls.
// extensions: storage
#include <stdio.h>

int next(void) {
  static int counter = 100;
  return counter++;
}

int main(void) {
  int n;
  scanf("%d", &n);
  while (n--) printf("%d\n", next());
}

// input: 3
// expect: 100
// expect: 101
// expect: 102
