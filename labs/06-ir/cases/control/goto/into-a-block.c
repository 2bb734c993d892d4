// A goto may enter a block past a declaration.
// extensions: goto
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  if (n) goto inside;
  {
    int square = puts("skipped");
  inside:
    square = n * n;
    printf("%d\n", square);
  }
}

// input: 4
// expect: 16
