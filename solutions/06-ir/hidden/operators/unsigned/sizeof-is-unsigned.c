// The result of sizeof is a size_t, so a negative int beside it becomes large.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: -8
  size_t size = sizeof(unsigned);
  printf("%u %d\n", n / sizeof(int), n / (int)sizeof(int)); // expect: 1073741822 -2
  printf("%u\n", (sizeof(char) - size) % 10); // expect: 3
  return 0;
}
