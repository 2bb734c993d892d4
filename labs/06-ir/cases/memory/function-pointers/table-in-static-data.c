// A global may be initialised with the addresses of functions.
// extensions: function-pointers
#include <stdio.h>

int add(int a, int b) { return a + b; }
int subtract(int a, int b) { return a - b; }
int (*operations[])(int, int) = {add, &subtract, 0};

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%d %d %d\n", operations[i](7, 2), operations[i - 1](7, 2), !operations[i + 1]);
}

// input: 1
// expect: 5 9 1
