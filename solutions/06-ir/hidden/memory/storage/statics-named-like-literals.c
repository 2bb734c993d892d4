// A static local may have any name.
// extensions: storage
#include <stdio.h>

int main(void) {
  static char string[] = "own";
  static int main = 5, printf_calls, t1 = 2;
  scanf("%d", &printf_calls);
  printf("%s %s %d\n", string, "literal", main + printf_calls * t1);
}

// input: 1
// expect: own literal 7
