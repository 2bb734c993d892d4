// Compound assignment and ++ on a char member leave the members beside it alone.
#include <stdio.h>

struct counters {
  char low, middle, high;
  int total;
};

int main(void) {
  int n;
  scanf("%d", &n); // input: 255
  struct counters c, *p = &c;
  c.low = 1;
  c.middle = n;
  c.high = 3;
  c.total = 0;
  p->middle++;
  p->low -= 2;
  c.total -= p->high--;
  printf("%d %d %d\n", c.low, c.middle, c.high); // expect: -1 0 2
  printf("%d\n", c.total); // expect: -3
  return 0;
}
