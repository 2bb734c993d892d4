// Main is an ordinary function: returning from an inner call does not end the program.
#include <stdio.h>

int main(void) {
  int n;
  if (scanf("%d", &n) != 1) // input: 4 5 6
    return 0;
  int sum = main() + n;
  printf("%d\n", sum);
  return sum; // exit: 15
}

// expect: 6
// expect: 11
// expect: 15
