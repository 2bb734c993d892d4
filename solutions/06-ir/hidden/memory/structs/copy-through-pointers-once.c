// Both addresses in a struct assignment are worked out once, not once for each word.
#include <stdio.h>

struct triple {
  int a, b, c;
};

int main(void) {
  int n;
  scanf("%d", &n); // input: 4
  struct triple from[2], to[2];
  for (int i = 0; i < 2; i++) {
    from[i].a = n * i;
    from[i].b = n * i + 1;
    from[i].c = n * i + 2;
  }
  struct triple *source = from, *target = to;
  *target++ = *source++;
  *target++ = *source++;
  printf("%d %d %d %d\n", to[0].c, to[1].a, to[1].b, to[1].c); // expect: 2 4 5 6
  printf("%d %d\n", source[-2].b, target[-1].b); // expect: 1 5
  return 0;
}
