// A program starts at main even when main is not last, and a prototype's names do not count.
#include <stdio.h>

int pick(int b, int a);
void nothing(void);

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 8 9
  nothing();
  printf("%d\n", pick(x, y)); // expect: 8
  return 0;
}

int pick(int a, int b) {
  return a;
}

void nothing(void) {}
