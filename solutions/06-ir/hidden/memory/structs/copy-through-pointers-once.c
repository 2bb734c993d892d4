// Both addresses in a struct assignment are worked out once, not once for each word.
#include <stdio.h>

struct triple {
  int a, b, c;
};

int main(void) {
  int n;
  scanf("%d", &n); // input: 4
  struct triple from[2] = {{1, 2, 3}, {n, n + 1, n + 2}}, to[2];
  struct triple *source = from, *target = to;
  *target++ = *source++;
  *target++ = *source++;
  printf("%d %d %d %d\n", to[0].c, to[1].a, to[1].b, to[1].c); // expect: 3 4 5 6
  printf("%d %d\n", (int)(source - from), (int)(target - to)); // expect: 2 2
  return 0;
}
