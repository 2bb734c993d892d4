// fma, which rounds x * y + z only once. The sum is worked out exactly, in a fixed-point number in
// base 256 that is wide enough for any doubles.

double frexp(double x, int *exponent);
double ldexp(double x, int exponent);
int is_ordinary(double x);

enum { PLACES = 560, UNITS_PLACE = 288, DOUBLE_PLACES = 8 };

// Fills in digits that have the sign of `x`, lowest first. Returns the power of 256 of the lowest.
int split_double(double x, int *digits) {
  int exponent;
  frexp(x, &exponent);
  int end = (exponent + 7) >> 3;
  x = ldexp(x, -8 * end);
  for (int i = DOUBLE_PLACES - 1; i >= 0; i--) {
    x *= 256;
    x -= digits[i] = x;
  }
  return end - DOUBLE_PLACES;
}

// Multiplies by `sign`, and carries until every digit is a byte. Says if the result is negative.
int carry_digits(int *sum, int sign) {
  int carry = 0;
  for (int i = 0; i < PLACES; i++, carry >>= 8) {
    carry += sign * sum[i];
    sum[i] = carry & 255;
  }
  return carry < 0;
}

int bit_of(int *sum, int at) {
  return sum[at >> 3] >> (at & 7) & 1;
}

double round_to_double(int *sum) {
  int top = 8 * PLACES - 1;
  while (top && !bit_of(sum, top)) top -= sum[top >> 3] || top < 8 ? 1 : 8;
  int least = 8 * UNITS_PLACE - 1074;
  int unit = top - 52 > least ? top - 52 : least;
  double multiple = 0;
  for (int at = top; at >= unit; at--) multiple = 2 * multiple + bit_of(sum, at);
  if (bit_of(sum, unit - 1)) {
    int breaks_tie = bit_of(sum, unit);
    for (int at = unit - 2; at >= 0 && !breaks_tie; at--) breaks_tie = bit_of(sum, at);
    multiple += breaks_tie;
  }
  return ldexp(multiple, unit - 8 * UNITS_PLACE);
}

double fma(double x, double y, double z) {
  if (!is_ordinary(x) || !is_ordinary(y)) return x * y + z;
  if (!is_ordinary(z)) return z == 0 ? x * y : z;
  int sum[PLACES] = {0};
  int a[DOUBLE_PLACES], b[DOUBLE_PLACES], c[DOUBLE_PLACES];
  int *product = sum + UNITS_PLACE + split_double(x, a) + split_double(y, b);
  int *addend = sum + UNITS_PLACE + split_double(z, c);
  for (int i = 0; i < DOUBLE_PLACES; i++) {
    addend[i] += c[i];
    for (int j = 0; j < DOUBLE_PLACES; j++) product[i + j] += a[i] * b[j];
  }
  if (!carry_digits(sum, 1)) return round_to_double(sum);
  carry_digits(sum, -1);
  return -round_to_double(sum);
}
