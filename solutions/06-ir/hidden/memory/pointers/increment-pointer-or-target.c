// Parentheses and position decide whether ++ moves the pointer or changes its target.
#include <stdio.h>

int main(void) {
  int a[4];
  scanf("%d %d %d %d", a, a + 1, a + 2, a + 3); // input: 10 20 30 40
  int *p = a;
  printf("%d\n", *p++); // expect: 10
  printf("%d\n", (*p)++); // expect: 20
  printf("%d\n", *++p); // expect: 30
  printf("%d\n", --*p); // expect: 29
  printf("%d\n", *p--); // expect: 29
  printf("%d %d\n", *p, (int)(p - a)); // expect: 21 1
  return 0;
}
