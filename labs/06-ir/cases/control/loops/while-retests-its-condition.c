// The whole condition is evaluated again before every pass.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 50
  int root = 0;
  while ((root + 1) * (root + 1) <= n)
    root++;
  printf("%d\n", root); // expect: 7
  return 0;
}
