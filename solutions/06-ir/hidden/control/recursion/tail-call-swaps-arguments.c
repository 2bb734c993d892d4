// The new arguments of a tail call are all worked out from the old ones.
#include <stdio.h>

int gcd(int a, int b) {
  if (b == 0)
    return a;
  return gcd(b, a % b);
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 1071 462
  printf("%d %d\n", gcd(a, b), gcd(b, a + 1)); // expect: 21 2
  return 0;
}
