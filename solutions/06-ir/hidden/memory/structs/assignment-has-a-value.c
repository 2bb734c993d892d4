// A struct assignment, ?: or comma gives a struct that can be copied or have a member read.
#include <stdio.h>

struct pair {
  int first, second;
};

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 5 6
  struct pair a, b, c, other;
  a.first = x;
  a.second = y;
  other.first = 7;
  other.second = 8;
  c = b = a;
  printf("%d %d\n", b.second, c.first); // expect: 6 5
  c = x > y ? a : other;
  printf("%d %d\n", c.first, c.second); // expect: 7 8
  printf("%d %d\n", (b = other).second, (x < y ? a : other).first); // expect: 8 5
  printf("%d\n", (x++, a).second); // expect: 6
  return 0;
}
