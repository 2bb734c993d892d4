// An unsigned int with its top bit set is not negative.
// extensions: floating
#include <stdio.h>

int main(void) {
  unsigned a, b;
  scanf("%u %u", &a, &b);
  printf("%.1f %.1f %.1f %.1f\n", (double)a, (float)a, (float)b, (double)(int)a);
}

// input: 4294967295 2147483777
// expect: 4294967295.0 4294967296.0 2147483904.0 -1.0
