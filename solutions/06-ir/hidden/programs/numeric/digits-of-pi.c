// Computes pi to many places from Machin's formula, in fixed-point arithmetic.
#include <stdio.h>
#include <stdlib.h>

// A number is an array of base-10000 groups, with the whole part first.
int groups;

void divide(int *result, int *number, int divisor) {
  int remainder = 0;
  for (int i = 0; i < groups; i++) {
    int part = remainder * 10000 + number[i];
    result[i] = part / divisor;
    remainder = part % divisor;
  }
}

// Adds the term to the sum, or subtracts it if sign is -1.
void accumulate(int *sum, int *term, int sign) {
  int carry = 0;
  for (int i = groups - 1; i >= 0; i--) {
    sum[i] += sign * term[i] + carry;
    carry = sum[i] < 0 ? -1 : sum[i] >= 10000;
    sum[i] -= carry * 10000;
  }
}

int is_zero(int *number) {
  for (int i = 0; i < groups; i++) {
    if (number[i] != 0)
      return 0;
  }
  return 1;
}

// Adds factor * arctan(1 / x) to the sum and returns the number of terms that took.
int add_arctangent(int *sum, int factor, int x) {
  int power[20] = {abs(factor)}, term[20];
  int sign = factor < 0 ? -1 : 1, terms = 0;
  for (divide(power, power, x); !is_zero(power); divide(power, power, x * x)) {
    divide(term, power, 2 * terms++ + 1);
    accumulate(sum, term, sign);
    sign = -sign;
  }
  return terms;
}

int main(void) {
  int places;
  scanf("%d", &places); // input: 48
  groups = places / 4 + 2; // the whole part, and a last group to absorb rounding

  int *pi = calloc(groups, sizeof *pi);
  printf("%d terms for 1/5\n", add_arctangent(pi, 16, 5));
  printf("%d terms for 1/239\n", add_arctangent(pi, -4, 239));
  printf("%d.", pi[0]);
  for (int i = 1; i < groups - 1; i++)
    printf("%04d", pi[i]);
  putchar('\n');
  return 0;
}

// expect: 38 terms for 1/5
// expect: 11 terms for 1/239
// expect: 3.141592653589793238462643383279502884197169399375
