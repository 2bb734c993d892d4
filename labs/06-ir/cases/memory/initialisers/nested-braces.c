// Inner braces initialise the structs and arrays inside a struct.
#include <stdio.h>

struct point {
  int x, y;
};

struct shape {
  struct point centre;
  int sides[3];
};

int main(void) {
  int n;
  scanf("%d", &n); // input: 6
  struct shape s = {{1, n}, {n + 1, n + 2, 4}};
  printf("%d %d\n", s.centre.x, s.centre.y); // expect: 1 6
  printf("%d %d %d\n", s.sides[0], s.sides[1], s.sides[2]); // expect: 7 8 4
  return 0;
}
