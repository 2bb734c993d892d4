// The result of sizeof is a size_t, so a negative int beside it becomes large.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: -1
  size_t size = sizeof(unsigned);
  printf("%d %d\n", n < sizeof(int), n < (int)sizeof(int)); // expect: 0 1
  printf("%d %d\n", sizeof(char) - size > 0, (int)sizeof((char)n)); // expect: 1 1
  return 0;
}
