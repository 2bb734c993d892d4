// A pointer may lead into the library, even to printf.
// extensions: const, function-pointers
#include <stdio.h>

int main(void) {
  int (*print)(const char *, ...) = printf;
  int n;
  scanf("%d", &n);
  print("%d %d %d %d %d\n", n, n + 1, n + 2, n + 3, n + 4);
}

// input: 5
// expect: 5 6 7 8 9
