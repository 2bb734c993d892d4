// A local's list may hold calls and addresses, its own among them.
#include <stdio.h>

int cube(int n) {
  return n * n * n;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  int a[] = {cube(n), cube(2), n, cube(n + 1)};
  void *links[] = {&a[3], links};
  void **self = links[1];
  printf("%d %d %d %d\n", a[0], a[1], a[2], *(int *)self[0]); // expect: 27 8 3 64
  return 0;
}
