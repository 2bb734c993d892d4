// Globals start at zero or at their initialiser, and keep their values.
#include <stdio.h>

int count;
int total = 100;

void record(int amount) {
  count++;
  total += amount;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 20 3
  record(a);
  record(b);
  printf("%d %d\n", count, total); // expect: 2 123
  return 0;
}
