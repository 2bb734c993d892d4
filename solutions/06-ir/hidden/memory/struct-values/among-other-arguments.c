// Structs mix with other arguments, past the fourth.
// extensions: struct-values
#include <stdio.h>

struct one { char c; };
struct three { int a, b, c; };

struct three gather(int a, struct one b, struct three c, int d, struct three e, char f) {
  struct three result = {a + b.c, c.c + d, e.b + f};
  return result;
}

int main(void) {
  struct one o = {1};
  struct three t = {10, 20, 30};
  scanf("%d", &t.c);
  t = gather(100, o, t, 200, t, 3);
  printf("%d %d %d\n", t.a, t.b, t.c);
}

// input: 9
// expect: 101 209 23
