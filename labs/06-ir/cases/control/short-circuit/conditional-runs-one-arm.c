// Only the chosen arm of ?: is evaluated.
#include <stdio.h>

int main(void) {
  int yes, no;
  scanf("%d %d", &yes, &no); // input: 7 0
  int left = 10, right = 20;
  printf("%d\n", yes ? left++ : right++); // expect: 10
  printf("%d %d\n", left, right); // expect: 11 20
  printf("%d\n", no ? left++ : right++); // expect: 20
  printf("%d %d\n", left, right); // expect: 11 21
  return 0;
}
