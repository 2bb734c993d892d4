// Frames of over 64 KB are pushed and popped exactly, with the arguments above them in reach.
#include <stdio.h>

int visit(int depth, int b, int c, int d, int first, int last) {
  int page[17500];
  page[0] = first;
  page[17499] = last;
  page[9000] = 0;
  if (depth > 0)
    page[9000] = visit(depth - 1, 0, 0, 0, first + 1, last + 2);
  return page[9000] * 100 + page[17499] * 10 + page[0];
}

int main(void) {
  int depth;
  scanf("%d", &depth); // input: 2
  printf("%d\n", visit(depth, 0, 0, 0, 1, 2)); // expect: 634221
  return 0;
}
