// Any clause of a for may be left out, and a missing test is true.
#include <stdio.h>

int first_power_above(int n) {
  for (int power = 1;; power *= 2) {
    if (power > n)
      return power;
  }
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 100
  int i = 0;
  for (; i * i < n; i++) {
  }
  printf("%d\n", i); // expect: 10
  for (i = n; i > 7;)
    i /= 2;
  printf("%d %d\n", i, first_power_above(n)); // expect: 6 128
  return 0;
}
