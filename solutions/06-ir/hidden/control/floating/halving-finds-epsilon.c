// Each precision has its own smallest step from 1.
// extensions: floating
#include <stdio.h>

int main(void) {
  float f;
  scanf("%f", &f);
  double d = f;
  while (1 + f / 2 > 1) f /= 2;
  while (1 + d / 2 > 1) d /= 2;
  printf("%a %a\n", f, d);
}

// input: 1
// expect: 0x1p-23 0x1p-52
