// In a for loop, continue goes to the step, not straight to the test.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 10
  int sum = 0;
  for (int i = 1; i <= n; i++) {
    if (i % 3 == 0)
      continue;
    sum += i;
  }
  printf("%d\n", sum); // expect: 37
  return 0;
}
