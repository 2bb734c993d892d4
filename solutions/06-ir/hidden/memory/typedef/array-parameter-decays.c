// A parameter of an array typedef is a pointer.
// extensions: typedef
#include <stdio.h>

typedef int Pair[2];

int bump(Pair p, int by) {
  p[1] += by;
  return sizeof(p + 0);
}

int main(void) {
  Pair pair = {1, 2};
  int by;
  scanf("%d", &by);
  int size = bump(pair, by);
  printf("%d %d\n", pair[1], size);
}

// input: 5
// expect: 7 4
