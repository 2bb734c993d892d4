// Long decimal numbers, on which printf and scanf convert floating point. Every double is a whole
// number times a power of two, so multiplying and dividing by powers of two is all that they need,
// and both are exact. Nothing is rounded until the very end.

#include "internal.h"

// Ten times this power of two still fits an `unsigned`.
enum { MOST_BITS = 28 };

void set_to_zero(struct decimal *number) {
  number->digits = number->room + HEADROOM;
  number->count = number->point = number->inexact = 0;
}

// The addend counts in units of the last digit.
void multiply_add(struct decimal *number, unsigned factor, unsigned addend) {
  char *first = number->digits;
  for (char *at = first + number->count; at != first; addend /= 10) {
    addend += *--at * factor;
    *at = addend % 10;
  }
  for (; addend; addend /= 10) {
    *--number->digits = addend % 10;
    number->count++;
    number->point++;
  }
}

// Long division by a power of two, carried on until nothing remains.
void shift_down(struct decimal *number, int bits) {
  char *digits = number->digits;
  int count = number->count;
  int written = 0;
  unsigned rest = 0;
  for (int i = 0; i < count || rest; i++) {
    rest = i < count ? rest * 10 + digits[i] : rest * 10;
    unsigned digit = rest >> bits;
    rest -= digit << bits;
    if (!written && !digit) number->point--;
    else if (written < MOST_DIGITS) digits[written++] = digit;
    else if (digit) number->inexact = 1;
  }
  number->count = written;
}

// Multiplies by 2 to the power `bits`, which may be negative.
void shift_decimal(struct decimal *number, int bits) {
  for (; bits > 0; bits -= bits < MOST_BITS ? bits : MOST_BITS) {
    multiply_add(number, 1 << (bits < MOST_BITS ? bits : MOST_BITS), 0);
  }
  for (; bits < 0; bits += MOST_BITS) shift_down(number, -bits < MOST_BITS ? -bits : MOST_BITS);
}

// Rounds to `kept` digits, which may be none or fewer. A tie goes to the even neighbour.
void round_decimal(struct decimal *number, int kept) {
  int count = number->count;
  if (kept >= count) return;
  number->count = kept < 0 ? 0 : kept;
  if (kept < 0) return;
  char *digits = number->digits;
  int breaks_tie = number->inexact || (kept && digits[kept - 1] & 1);
  for (int i = kept + 1; i < count && !breaks_tie; i++) breaks_tie = digits[i] != 0;
  if (digits[kept] + breaks_tie > 5) multiply_add(number, 1, 1);
}
