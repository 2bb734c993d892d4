// Two blocks of one function each have their own static.
// extensions: storage
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  while (n--) {
    { static int x = 1; printf("%d ", x *= 2); }
    { static char x = 'a'; printf("%c\n", x++); }
  }
}

// input: 3
// expect: 2 a
// expect: 4 b
// expect: 8 c
