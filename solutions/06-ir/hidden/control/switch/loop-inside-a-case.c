// A break in a loop inside a case leaves only the loop.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  switch (n) {
    case 1 + 2:
      while (1) {
        if (++n == 6) break;
      }
      printf("%d\n", n);
    case 6: puts("fell through"); break;
    default: puts("default");
  }
}

// input: 3
// expect: 6
// expect: fell through
