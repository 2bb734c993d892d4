// Stepping a char past its limit wraps, in the result as well as in the variable.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 127
  char a = n, b = n;
  printf("%d %d\n", ++a, b++); // expect: -128 127
  printf("%d %d\n", a, b); // expect: -128 -128
  printf("%d %d\n", a--, --b); // expect: -128 127
  printf("%d %d\n", a, b); // expect: 127 127
  return 0;
}
