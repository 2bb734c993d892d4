// Each name declared with a pointer typedef is a pointer.
// extensions: typedef
#include <stdio.h>

typedef int *Cursor;

int main(void) {
  int data[] = {5, 6, 7, 8}, n;
  scanf("%d", &n);
  Cursor from = data, to = from + n;
  printf("%d %d\n", *to, (int)(to - from));
}

// input: 2
// expect: 7 2
