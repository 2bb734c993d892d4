// Repeated declarations of a global all name one variable.
#include <stdio.h>

int count;
int count;
int limit;

void bump(void) {
  count += limit;
}

int limit = 15;
int limit;

int main(void) {
  scanf("%d", &count); // input: 4
  bump();
  printf("%d %d\n", count, limit); // expect: 19 15
  return 0;
}
