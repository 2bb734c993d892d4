// A constant on the left of a shift is the value, not the count.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 5
  printf("%d %d %d\n", 1 << n, 3 << n, 1024 >> n); // expect: 32 96 32
  printf("%d %d %d\n", (1 << n) - 1, 1 << n + 1, -1024 >> n); // expect: 31 64 -32
  return 0;
}
