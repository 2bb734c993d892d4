// Mixtures of && and || give the right answer for all eight inputs.
#include <stdio.h>

void row(int a, int b, int c) {
  if (a && b || c) putchar('x');
  if (a && (b || c)) putchar('y');
  printf("%d ", (a || b) && (b || c));
}

void rows(int a, int no, int yes) {
  row(a, no, no);
  row(a, no, yes);
  row(a, yes, no);
  row(a, yes, yes);
  puts("end");
}

int main(void) {
  int no, yes;
  scanf("%d %d", &no, &yes); // input: 0 4
  rows(no, no, yes); // expect: 0 x0 1 x1 end
  rows(yes, no, yes); // expect: 0 xy1 xy1 xy1 end
  return 0;
}
