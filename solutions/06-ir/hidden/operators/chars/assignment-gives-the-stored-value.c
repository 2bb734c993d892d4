// An assignment to a char has the value stored, not the value on its right.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 456
  char c;
  int copy = c = n;
  printf("%d\n", copy); // expect: -56
  printf("%d\n", c -= 100); // expect: 100
  printf("%d\n", (int)sizeof(c = n)); // expect: 1
  return 0;
}
