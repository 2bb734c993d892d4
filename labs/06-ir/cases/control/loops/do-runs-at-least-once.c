// A do loop tests after its body, so even 0 has one digit.
#include <stdio.h>

int count_digits(int n) {
  int digits = 0;
  do {
    digits++;
    n /= 10;
  } while (n != 0);
  return digits;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 0 90210
  printf("%d %d\n", count_digits(a), count_digits(b)); // expect: 1 5
  return 0;
}
