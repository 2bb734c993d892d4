// A member may point to a function that takes its struct.
// extensions: function-pointers
#include <stdio.h>

struct shape {
  int size;
  int (*area)(struct shape *);
};

int square(struct shape *s) { return s->size * s->size; }
int triangle(struct shape *s) { return square(s) / 2; }

int main(void) {
  struct shape shapes[] = {{0, square}, {0, triangle}};
  scanf("%d", &shapes[0].size);
  shapes[1].size = shapes[0].size + 2;
  for (struct shape *s = shapes; s < shapes + 2; s++) printf("%d\n", s->area(s));
}

// input: 6
// expect: 36
// expect: 32
