// Negating a compound condition keeps its short circuit.
#include <stdio.h>

int noisy(int n) {
  printf("[%d]", n);
  return n;
}

int main(void) {
  int no, yes;
  scanf("%d %d", &no, &yes); // input: 0 3
  if (!(noisy(no) && noisy(yes))) puts("not both"); // expect: [0]not both
  if (!(noisy(yes) || noisy(no))) puts("neither");
  else puts("some"); // expect: [3]some
  if (!(!noisy(yes) || noisy(no))) puts("only the first"); // expect: [3][0]only the first
  return 0;
}
