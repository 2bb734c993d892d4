// Compound assignment and ++ on a char member leave the members beside it alone.
#include <stdio.h>

struct counters {
  char low, middle, high;
  unsigned total;
};

int main(void) {
  int n;
  scanf("%d", &n); // input: 255
  struct counters c = {1, n, 3, 0}, *p = &c;
  p->middle++;
  p->low -= 2;
  c.total -= p->high--;
  p->total /= 2;
  printf("%d %d %d\n", c.low, c.middle, c.high); // expect: -1 0 2
  printf("%u\n", c.total); // expect: 2147483646
  return 0;
}
