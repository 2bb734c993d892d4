// In a while loop, continue goes to the test and not to the top of the body.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 6
  int sum = 0;
  while (n > 0) {
    n--;
    if (n % 2 == 0)
      continue;
    sum += n;
  }
  printf("%d %d\n", n, sum); // expect: 0 9
  return 0;
}
