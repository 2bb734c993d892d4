// Each time that a do loop is reached, its body runs before any test.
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
  int zero, large;
  scanf("%d %d", &zero, &large); // input: 0 40500
  printf("%d %d\n", count_digits(zero), count_digits(large)); // expect: 1 5
  return 0;
}
