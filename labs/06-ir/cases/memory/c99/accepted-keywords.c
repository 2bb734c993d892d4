// inline, register and volatile do not change what a program prints.
// extensions: c99
#include <stdio.h>

inline int square(int n) { return n * n; }
int square(int n);

int main(void) {
  volatile int n;
  scanf("%d", (int *)&n);
  register int total = 0;
  while (n) total += square(n--);
  return total;
}

// input: 4
// exit: 30
