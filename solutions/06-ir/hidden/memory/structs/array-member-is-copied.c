// Assigning a struct copies a long array inside it, to its last element.
#include <stdio.h>

struct buffer {
  int length;
  int items[40];
};

int main(void) {
  int step;
  scanf("%d", &step); // input: 3
  struct buffer a, b;
  for (a.length = 0; a.length < 40; a.length++)
    a.items[a.length] = a.length * step;
  b = a;
  a.items[1] = a.items[39] = -1;
  printf("%d %d %d %d\n", b.length, b.items[1], b.items[20], b.items[39]); // expect: 40 3 60 117
  return 0;
}
