// Pointers are equal when they lead to one function.
// extensions: function-pointers
#include <stdio.h>

void first(void) { puts("first"); }
void second(void) { puts("second"); }

int main(void) {
  int n;
  scanf("%d", &n);
  void (*p)(void) = n ? first : NULL;
  printf("%d %d %d\n", p == first, p == second, p != 0);
  if (p) p();
}

// input: 1
// expect: 1 0 1
// expect: first
