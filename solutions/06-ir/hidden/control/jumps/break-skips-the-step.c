// A break leaves a for loop without its step, and a do loop without its test.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 91
  int divisor, tests = 0;
  for (divisor = 2; divisor < n; divisor++) {
    if (n % divisor != 0)
      continue;
    break;
  }
  do {
    if (tests == 2)
      break;
  } while (++tests < n);
  printf("%d %d\n", divisor, tests); // expect: 7 2
  return 0;
}
