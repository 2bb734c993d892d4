// A function changes its caller's variables through their addresses.
#include <stdio.h>

void swap(int *a, int *b) {
  int saved = *a;
  *a = *b;
  *b = saved;
}

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 3 8
  swap(&x, &y);
  printf("%d %d\n", x, y); // expect: 8 3
  return 0;
}
