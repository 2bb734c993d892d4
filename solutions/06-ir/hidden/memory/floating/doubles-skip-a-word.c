// A double among printf's arguments starts at a multiple of 8.
// extensions: floating
#include <stdio.h>

int main(void) {
  float x;
  scanf("%f", &x);
  printf("%d %g %d %d %g %d %g\n", 1, x, 2, 3, x * 2, 4, x * 3);
  printf("%d %d %g %s\n", 5, 6, x, "end");
}

// input: 2.5
// expect: 1 2.5 2 3 5 4 7.5
// expect: 5 6 2.5 end
