// An enumerator is one more than the one before, unless it says otherwise.
// extensions: enum
#include <stdio.h>

enum level { LOW, MIDDLE = 5, HIGH };

int main(void) {
  int n;
  scanf("%d", &n);
  enum level chosen = n > 1 ? HIGH : LOW;
  printf("%d %d\n", chosen, MIDDLE * n);
}

// input: 2
// expect: 6 10
