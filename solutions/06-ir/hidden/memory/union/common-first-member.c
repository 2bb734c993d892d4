// Structs in a union share their common start.
// extensions: union
#include <stdio.h>

union shape {
  struct { int kind; } any;
  struct { int kind, side; } square;
  struct { int kind, width, height; } box;
};

int main(void) {
  union shape s;
  s.box.kind = 2;
  scanf("%d %d", &s.box.width, &s.box.height);
  printf("%d %d\n", s.any.kind, s.square.side * s.box.height);
}

// input: 3 4
// expect: 2 12
