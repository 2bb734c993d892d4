// A compound loop condition is tested in full, and short-circuited, on every pass.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 5
  int i = 0, right = 0;
  while (i < n && ++right)
    i++;
  printf("%d %d\n", i, right); // expect: 5 5
  do
    i--;
  while (i > 2 || right-- > 3);
  printf("%d %d\n", i, right); // expect: 0 2
  return 0;
}
