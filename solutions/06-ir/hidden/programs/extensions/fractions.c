// Exact sums of fractions, beside their floating values.
// extensions: typedef, storage, const, integers, floating, struct-values, c99
#include <stdio.h>

typedef struct { long top, bottom; } Fraction;

static inline long gcd(long a, long b) { return b ? gcd(b, a % b) : a < 0 ? -a : a; }

static Fraction reduced(Fraction f) {
  const long common = gcd(f.top, f.bottom);
  return (Fraction){.bottom = f.bottom / common, .top = f.top / common};
}

static Fraction sum(Fraction a, Fraction b) {
  return reduced((Fraction){a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom});
}

static Fraction series(short terms, _Bool alternating) {
  if (terms == 0) return (Fraction){0, 1};
  _Bool negative = alternating && terms % 2 == 0;
  return sum(series(terms - 1, alternating), (Fraction){negative ? -1 : 1, terms});
}

int main(void) {
  short terms;
  scanf("%hd", &terms);
  for (int style = 0; style <= 256; style += 256) {
    Fraction f = series(terms, style);
    printf("%ld/%ld %.9g\n", f.top, f.bottom, (double)f.top / f.bottom);
  }
}

// input: 9
// expect: 7129/2520 2.82896825
// expect: 1879/2520 0.745634921
