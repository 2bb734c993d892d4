// A variable of an enum type is an integer like any other.
// extensions: enum
#include <stdio.h>

enum day { MONDAY, TUESDAY, WEDNESDAY, DAYS };

int main(void) {
  int first;
  scanf("%d", &first);
  for (enum day day = first; day < DAYS; day++) printf("%d\n", day == TUESDAY);
}

// input: 1
// expect: 1
// expect: 0
