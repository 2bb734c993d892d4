// ++ and -- wrap at the ends of a narrow type.
// extensions: integers
#include <stdio.h>

int main(void) {
  unsigned short n;
  scanf("%hu", &n);
  printf("%d\n", ++n);
  printf("%d\n", n--);
  printf("%d\n", n);
}

// input: 65535
// expect: 0
// expect: 0
// expect: 65535
