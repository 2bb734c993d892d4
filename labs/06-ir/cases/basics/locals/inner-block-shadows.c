// An inner declaration hides the outer variable until its block ends.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 5
  {
    int x = 7;
    printf("%d\n", x); // expect: 7
  }
  printf("%d\n", x); // expect: 5
  return 0;
}
