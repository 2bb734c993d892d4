// && and || evaluate their right operand only when it can change the result.
#include <stdio.h>

int noisy(int n) {
  printf("[%d]", n);
  return n;
}

int main(void) {
  int no, yes;
  scanf("%d %d", &no, &yes); // input: 0 1
  printf("%d\n", noisy(no) && noisy(yes)); // expect: [0]0
  printf("%d\n", noisy(yes) && noisy(no)); // expect: [1][0]0
  printf("%d\n", noisy(yes) || noisy(no)); // expect: [1]1
  printf("%d\n", noisy(no) || noisy(yes)); // expect: [0][1]1
  return 0;
}
