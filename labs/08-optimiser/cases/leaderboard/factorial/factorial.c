// The digits of a large factorial, four to a limb.
#include <stdio.h>

struct Big {
  int length;
  int limbs[400];
};

void times(struct Big *big, int factor) {
  int carry = 0;
  for (int i = 0; i < big->length; i++) {
    int product = big->limbs[i] * factor + carry;
    big->limbs[i] = product % 10000;
    carry = product / 10000;
  }
  for (; carry > 0; carry /= 10000) big->limbs[big->length++] = carry % 10000;
}

int digitSum(struct Big *big) {
  int sum = 0;
  for (int i = 0; i < big->length; i++)
    for (int limb = big->limbs[i]; limb > 0; limb /= 10) sum += limb % 10;
  return sum;
}

int main(void) {
  int n;
  struct Big big = {1, {1}};
  scanf("%d", &n);
  for (int factor = 2; factor <= n; factor++) times(&big, factor);
  printf("%d %d\n", big.length, digitSum(&big));
  return 0;
}

// input: 150
// expect: 66 1053
