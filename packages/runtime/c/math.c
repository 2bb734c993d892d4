// The functions of math.h that have one exact answer. sqrt is an instruction, so it is not here.

union bits {
  double value;
  struct {
    unsigned low, high;
  } words;
};

double copysign(double magnitude, double sign) {
  union bits result = {magnitude};
  union bits model = {sign};
  result.words.high = (result.words.high & 0x7fffffff) | (model.words.high & 0x80000000);
  return result.value;
}

double fabs(double x) {
  union bits result = {x};
  result.words.high &= 0x7fffffff;
  return result.value;
}

double trunc(double x) {
  // From here up every double is a whole number, so adding this rounds to one.
  double whole = 0x1p52;
  double magnitude = fabs(x);
  if (!(magnitude < whole)) return x;
  double rounded = magnitude + whole - whole;
  return copysign(rounded > magnitude ? rounded - 1 : rounded, x);
}

double floor(double x) {
  double whole = trunc(x);
  return whole > x ? whole - 1 : whole;
}

double ceil(double x) {
  double whole = trunc(x);
  return whole < x ? whole + 1 : whole;
}

double round(double x) {
  double whole = trunc(x);
  return fabs(x - whole) >= 0.5 ? whole + copysign(1, x) : whole;
}

double modf(double x, double *whole) {
  *whole = trunc(x);
  return copysign(x == *whole ? 0 : x - *whole, x);
}

double fmin(double a, double b) {
  return a <= b || b != b ? a : b;
}

double fmax(double a, double b) {
  return a >= b || b != b ? a : b;
}

// Neither zero, infinite nor NaN.
int is_ordinary(double x) {
  return x != 0 && x - x == 0;
}

// `x` is a normal number. The result is from a half up to 1, times 2 to the power `exponent`.
double with_exponent(double x, int exponent) {
  union bits result = {x};
  result.words.high = (result.words.high & 0x800fffff) | (exponent + 1022) << 20;
  return result.value;
}

double frexp(double x, int *exponent) {
  *exponent = 0;
  if (!is_ordinary(x)) return x;
  int is_subnormal = fabs(x) < 0x1p-1022;
  union bits normal = {is_subnormal ? x * 0x1p64 : x};
  *exponent = (int)(normal.words.high >> 20 & 0x7ff) - 1022 - 64 * is_subnormal;
  return with_exponent(normal.value, 0);
}

double ldexp(double x, int exponent) {
  if (!is_ordinary(x)) return x;
  int own;
  double fraction = frexp(x, &own);
  if (exponent > 1024 - own) return fraction * 0x1p1023 * 8;
  if (exponent < -1080 - own) return fraction * 0;
  exponent += own;
  // A subnormal result must be rounded only once, so it comes from one multiplication.
  if (exponent < -1021) return with_exponent(fraction, exponent + 64) * 0x1p-64;
  return with_exponent(fraction, exponent);
}

// Long division in binary. Every subtraction is exact.
double fmod(double x, double y) {
  double rest = fabs(x);
  double divisor = fabs(y);
  if (rest < divisor) return x;
  if (!is_ordinary(x) || !is_ordinary(y)) return x * y / (x * y);
  int high, low;
  frexp(rest, &high);
  frexp(divisor, &low);
  for (double part = ldexp(divisor, high - low); part >= divisor; part /= 2) {
    if (rest >= part) rest -= part;
  }
  return copysign(rest, x);
}
