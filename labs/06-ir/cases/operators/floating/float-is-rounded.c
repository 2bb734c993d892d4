// A float keeps 24 bits, after every operation.
// extensions: floating
#include <stdio.h>

int main(void) {
  float f;
  scanf("%f", &f);
  printf("%.1f %.1f\n", f + 1 + 1, f + 1.0 + 1);
}

// input: 16777216
// expect: 16777216.0 16777218.0
