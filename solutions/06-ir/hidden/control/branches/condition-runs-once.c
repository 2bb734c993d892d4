// The side effect in a condition happens once, whichever arm is taken.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 0
  if (n++)
    puts("first was true");
  else
    printf("%d\n", n); // expect: 1
  if (--n)
    puts("second was true");
  if ((n = n + 7))
    printf("%d\n", n); // expect: 7
  return 0;
}
