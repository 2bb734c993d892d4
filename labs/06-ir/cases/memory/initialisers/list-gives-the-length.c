// An array with no stated length has one element for each initialiser.
#include <stdio.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 2
  int a[] = {3, 5, 7};
  printf("%d\n", (int)(sizeof a / sizeof a[0])); // expect: 3
  printf("%d %d %d\n", a[0], a[1], a[i]); // expect: 3 5 7
  return 0;
}
