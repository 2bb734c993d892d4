// Parameters keep their values while the function calls another.
#include <stdio.h>

void show(int a, int b, int c) {
  printf("%d %d %d\n", a, b, c);
}

void outer(int a, int b, int c, int d) {
  show(7, 8, 9);
  show(a, b, c);
  printf("%d\n", d);
}

int main(void) {
  int a, b, c, d;
  scanf("%d %d %d %d", &a, &b, &c, &d); // input: 10 20 30 40
  outer(a, b, c, d);
  return 0;
}

// expect: 7 8 9
// expect: 10 20 30
// expect: 40
