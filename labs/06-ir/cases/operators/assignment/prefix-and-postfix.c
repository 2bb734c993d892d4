// Prefix ++ and -- give the new value; postfix gives the old one.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 10
  printf("%d\n", n++); // expect: 10
  printf("%d\n", ++n); // expect: 12
  printf("%d\n", n--); // expect: 12
  printf("%d\n", --n); // expect: 10
  printf("%d\n", n); // expect: 10
  return 0;
}
