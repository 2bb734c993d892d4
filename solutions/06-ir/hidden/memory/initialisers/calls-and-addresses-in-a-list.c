// A local's list may hold calls, conditions and addresses, its own among them.
#include <stdio.h>

struct link {
  int value;
  int *target;
  struct link *self;
};

int cube(int n) {
  return n * n * n;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  int a[] = {cube(n), n > 2 ? cube(2) : 0, n && cube(0), cube(n + 1)};
  struct link link = {cube(a[1]), &a[3], &link};
  printf("%d %d %d %d %d\n", a[0], a[1], a[2], *link.target, link.self->value);
  return 0;
}

// expect: 27 8 0 64 512
