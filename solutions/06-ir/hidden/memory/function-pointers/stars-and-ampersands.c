// * and & on a function change nothing.
// extensions: function-pointers
#include <stdio.h>

int cube(int n) { return n * n * n; }

int main(void) {
  int n;
  scanf("%d", &n);
  int (*p)(int) = **cube, (**pp)(int) = &p;
  printf("%d %d %d %d\n", (***p)(n), (&cube)(n), (*pp)(n), (&*p)(n));
}

// input: 4
// expect: 64 64 64 64
