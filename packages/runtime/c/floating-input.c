// strtod, and scanf's floating conversions. The result is the nearest float or double to the text,
// however many digits that has.

#include "internal.h"

double ldexp(double x, int exponent);

// A string, or the input if `text` is null.
struct source {
  const char *text;
  int width;    // the most characters to take
  int taken;
  int accepted; // how many of those make a number
};

int next_character(struct source *source) {
  if (source->taken >= source->width) return 0;
  return source->text ? source->text[source->taken] : peek();
}

void take_character(struct source *source) {
  if (!source->text) getchar();
  source->taken++;
}

// Takes characters for as long as they match the word, in either case. Says whether all did.
int take_word(struct source *source, char *word) {
  for (; *word && (next_character(source) | (*word >= 'a' ? 32 : 0)) == *word; word++) {
    take_character(source);
  }
  return !*word;
}

// Returns -1 for a minus, and otherwise 1.
int take_sign(struct source *source) {
  if (take_word(source, "-")) return -1;
  take_word(source, "+");
  return 1;
}

// Returns -1 if the next character is no digit.
int take_digit(struct source *source, int base) {
  int c = next_character(source);
  int digit = c >= '0' && c <= '9' ? c - '0' : (c | 32) >= 'a' ? (c | 32) - 'a' + 10 : base;
  if (digit >= base) return -1;
  take_character(source);
  source->accepted = source->taken;
  return digit;
}

// Reads digits with at most one point among them, as a whole number. Returns the power of the base
// that it must be multiplied by.
int take_digits(struct source *source, int base, struct decimal *number) {
  int exponent = 0;
  for (int in_fraction = 0;;) {
    int digit = take_digit(source, base);
    if (digit < 0) {
      if (in_fraction || !take_word(source, ".")) return exponent;
      in_fraction = 1;
      if (source->accepted == source->taken - 1 && source->accepted) source->accepted++;
      continue;
    }
    exponent -= in_fraction;
    if (number->count >= (base == 10 ? MOST_DIGITS : 20)) {
      exponent++;
      if (digit) number->inexact = 1;
    } else if (base == 16) {
      multiply_add(number, 16, digit);
    } else if (digit || number->count) {
      number->digits[number->count++] = digit;
      number->point++;
    }
  }
}

int take_exponent(struct source *source, char *letter) {
  if (!take_word(source, letter)) return 0;
  int sign = take_sign(source);
  int value = 0;
  for (int digit; (digit = take_digit(source, 10)) >= 0;) {
    if (value < 100000000) value = value * 10 + digit;
  }
  return sign * value;
}

// The float or double that is nearest to the number times 2 to the power `exponent`.
double nearest(struct decimal *number, int exponent, int is_float) {
  if (!number->count || number->point < -330) return 0;
  if (number->point > 310) return ldexp(1, 1024);

  // Bring the number between a half and 1. A decimal place is worth a little over 3 bits.
  while (number->point || number->digits[0] < 5) {
    int bits = number->point ? -3 * number->point : 1;
    shift_decimal(number, bits);
    exponent -= bits;
  }

  // The result is a whole multiple of 2 to the power `unit`.
  int unit = exponent - (is_float ? 24 : 53);
  int least = is_float ? -149 : -1074;
  if (unit < least) unit = least;
  if (exponent < unit) return 0;
  shift_decimal(number, exponent - unit);
  round_decimal(number, number->point);
  double multiple = 0;
  for (int i = 0; i < number->point; i++) {
    multiple = multiple * 10 + (i < number->count ? number->digits[i] : 0);
  }
  return ldexp(multiple, unit);
}

double take_finite(struct source *source, int is_float) {
  int base = 10;
  if (take_word(source, "0")) {
    source->accepted = source->taken;
    if (take_word(source, "x")) base = 16;
  }
  int start = source->taken;
  struct decimal number;
  set_to_zero(&number);
  int exponent = take_digits(source, base, &number);
  if (base == 16) {
    // strtod falls back on the 0 of a bare 0x, which scanf refuses.
    if (!source->text && source->taken == start) source->accepted = 0;
    if (source->accepted <= start) return 0;
    return nearest(&number, 4 * exponent + take_exponent(source, "p"), is_float);
  }
  if (source->accepted) number.point += exponent + take_exponent(source, "e");
  return nearest(&number, 0, is_float);
}

double take_infinity(struct source *source) {
  if (take_word(source, "inf")) {
    int short_form = source->accepted = source->taken;
    if (take_word(source, "inity")) source->accepted = source->taken;
    // scanf cannot give back what it took of the long form.
    else if (!source->text && source->taken > short_form) source->accepted = 0;
  }
  return ldexp(1, 1024);
}

double take_nan(struct source *source) {
  if (take_word(source, "nan")) {
    source->accepted = source->taken;
    if (source->text && take_word(source, "(")) {
      int word_end = source->accepted;
      while (take_digit(source, 36) >= 0 || take_word(source, "_")) {}
      source->accepted = take_word(source, ")") ? source->taken : word_end;
    }
  }
  union {
    unsigned words[2];
    double value;
  } quiet = {{0, 0x7ff80000}};
  return quiet.value;
}

double take_magnitude(struct source *source, int is_float) {
  int letter = next_character(source) | 32;
  if (letter == 'i') return take_infinity(source);
  return letter == 'n' ? take_nan(source) : take_finite(source, is_float);
}

double strtod(const char *text, char **end) {
  struct source source = {text, 0x7fffffff, 0, 0};
  while (is_space(text[source.taken])) source.taken++;
  int sign = take_sign(&source);
  double value = take_magnitude(&source, 0);
  if (end) *end = (char *)text + source.accepted;
  return !source.accepted ? 0 : sign < 0 ? -value : value;
}

double atof(const char *text) {
  return strtod(text, 0);
}

// Returns how many characters it took: 0 for no match, or if `letter` is not a floating conversion.
int scan_floating(int width, int letter, void *target, int is_double) {
  letter |= 32;
  if (letter != 'a' && (letter < 'e' || letter > 'g')) return 0;
  struct source source = {0, width, 0, 0};
  int sign = take_sign(&source);
  double value = take_magnitude(&source, !is_double);
  if (!source.accepted) return 0;
  if (target && is_double) *(double *)target = sign < 0 ? -value : value;
  else if (target) *(float *)target = sign < 0 ? -(float)value : (float)value;
  return source.taken;
}
