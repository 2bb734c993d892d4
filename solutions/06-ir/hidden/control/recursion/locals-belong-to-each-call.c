// A local set before a recursive call is unchanged after it.
#include <stdio.h>

void print_binary(int n) {
  int bit = n % 2;
  if (n > 1)
    print_binary(n / 2);
  putchar('0' + bit);
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 1234
  print_binary(n);
  putchar('\n'); // expect: 10011010010
  return 0;
}
