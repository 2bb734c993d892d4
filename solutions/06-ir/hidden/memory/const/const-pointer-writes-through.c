// A const pointer can change what it points at.
// extensions: const
#include <stdio.h>

int main(void) {
  int data[2] = {0};
  int *const p = data;
  scanf("%d", p);
  p[1] = ++*p * 2;
  printf("%d %d\n", data[0], data[1]);
}

// input: 4
// expect: 5 10
