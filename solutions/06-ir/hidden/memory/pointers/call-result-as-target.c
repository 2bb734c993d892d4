// A returned pointer can be stored through, and the call is made once.
#include <stdio.h>

int *larger(int *a, int *b) {
  puts("choosing");
  if (*a > *b)
    return a;
  return b;
}

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 4 9
  *larger(&x, &y) = 1;
  (*larger(&x, &y))++;
  printf("%d %d\n", x, y);
  return 0;
}

// expect: choosing
// expect: choosing
// expect: 5 1
