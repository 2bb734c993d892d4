// Of the unary operators, only ! changes the sense of a condition.
#include <stdio.h>

void test(int n) {
  if (-n) putchar('-');
  if (+n) putchar('+');
  if (!n) putchar('!');
  if (!-n) putchar('0');
  putchar('\n');
}

int main(void) {
  int zero, five;
  scanf("%d %d", &zero, &five); // input: 0 5
  test(zero); // expect: !0
  test(five); // expect: -+
  return 0;
}
