// Computes factorials too large for an int, four decimal digits to an element.
#include <stdio.h>

struct number {
  int length;
  int groups[40]; // least significant first, each from 0 to 9999
};

void multiply(struct number *n, int factor) {
  int carry = 0;
  for (int i = 0; i < n->length; i++) {
    carry += n->groups[i] * factor;
    n->groups[i] = carry % 10000;
    carry /= 10000;
  }
  for (; carry > 0; carry /= 10000)
    n->groups[n->length++] = carry % 10000;
}

// Divides in place and returns the remainder.
int divide(struct number *n, int divisor) {
  int remainder = 0;
  for (int i = n->length - 1; i >= 0; i--) {
    int part = remainder * 10000 + n->groups[i];
    n->groups[i] = part / divisor;
    remainder = part % divisor;
  }
  while (n->length > 0 && n->groups[n->length - 1] == 0)
    n->length--;
  return remainder;
}

int digit_sum(struct number *n) {
  struct number rest = *n;
  int sum = 0;
  while (rest.length > 0)
    sum += divide(&rest, 10);
  return sum;
}

void print(struct number *n) {
  printf("%d", n->groups[n->length - 1]);
  for (int i = n->length - 2; i >= 0; i--)
    printf("%04d", n->groups[i]);
  putchar('\n');
}

int main(void) {
  int n;
  while (scanf("%d", &n) == 1) { // input: 0 13 25 50
    struct number product = {1, {1}};
    for (int factor = 2; factor <= n; factor++)
      multiply(&product, factor);
    printf("%d! = ", n);
    print(&product);
    printf("digit sum %d\n", digit_sum(&product));
  }
  return 0;
}

// expect: 0! = 1
// expect: digit sum 1
// expect: 13! = 6227020800
// expect: digit sum 27
// expect: 25! = 15511210043330985984000000
// expect: digit sum 72
// expect: 50! = 30414093201713378043612608166064768844377641568960512000000000000
// expect: digit sum 216
