// The pointer is still there after six arguments are worked out.
// extensions: function-pointers
#include <stdio.h>

int id(int n) { return n; }
int digits(int a, int b, int c, int d, int e, int f) {
  return ((((a * 10 + b) * 10 + c) * 10 + d) * 10 + e) * 10 + f;
}

int main(void) {
  int (*table[2])(int, int, int, int, int, int) = {0, digits};
  int i;
  scanf("%d", &i);
  printf("%d\n", table[i++](id(1), id(2), 3, id(4), 5, id(6)));
  return i;
}

// input: 1
// expect: 123456
// exit: 2
