// Frames of over 64 KB are pushed and popped exactly, with far members reachable.
#include <stdio.h>

struct page {
  char bytes[70000];
  int checksum;
};

int visit(int depth) {
  struct page page;
  struct page *p = &page;
  page.bytes[0] = depth;
  p->bytes[69999] = depth + 1;
  p->checksum = depth > 0 ? visit(depth - 1) : 0;
  return page.checksum * 100 + page.bytes[69999] * 10 + p->bytes[0];
}

int main(void) {
  int depth;
  scanf("%d", &depth); // input: 2
  printf("%d\n", visit(depth)); // expect: 102132
  return 0;
}
