// With int b[8][10], b + 1 moves by a row and *b + 1 by an element.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 1
  int b[8][10];
  printf("%d\n", (int)((char *)(b + n) - (char *)b)); // expect: 40
  printf("%d\n", (int)((char *)(*b + n) - (char *)b)); // expect: 4
  b[2][3] = 77;
  printf("%d\n", *(*(b + 2 * n) + 3 * n)); // expect: 77
  return 0;
}
