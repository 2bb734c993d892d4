// printf's conversions f, e, g and a. Each works out a `struct layout`, and one function writes it.

#include <string.h>
#include "internal.h"

struct layout {
  char prefix[4];  // a sign, and 0x
  struct decimal number;
  int before;      // how many of the digits come before the point; 0 or fewer if none do
  int after;       // how many places follow the point
  char suffix[8];  // the exponent
};

// Writes the places from `from` up to `to`. Those outside the digits are zeros.
void write_places(struct decimal *number, int from, int to) {
  int first = from < 0 ? 0 : from;
  int end = to < number->count ? to : number->count;
  pad("0000000000000000", (to < 0 ? to : 0) - from);
  if (first < end) put(number->digits + first, end - first);
  pad("0000000000000000", to - (first > end ? first : end));
}

int write_layout(struct options *options, struct layout *layout) {
  int whole = layout->before > 0 ? layout->before : 1;
  int has_point = layout->after || options->alternate;
  int prefix_length = strlen(layout->prefix);
  int suffix_length = strlen(layout->suffix);
  int length = prefix_length + whole + has_point + layout->after + suffix_length;
  int spare = options->width > length ? options->width - length : 0;

  if (!options->left && !options->zeros) pad("                ", spare);
  put(layout->prefix, prefix_length);
  if (!options->left && options->zeros) pad("0000000000000000", spare);
  write_places(&layout->number, layout->before - whole, layout->before);
  put(".", has_point);
  write_places(&layout->number, layout->before, layout->before + layout->after);
  put(layout->suffix, suffix_length);
  if (options->left) pad("                ", spare);
  return length + spare;
}

void set_exponent(char *suffix, int letter, int exponent, int least_digits) {
  *suffix++ = letter;
  *suffix++ = exponent < 0 ? '-' : '+';
  if (exponent < 0) exponent = -exponent;
  int length = exponent > 999 ? 4 : exponent > 99 ? 3 : exponent > 9 ? 2 : least_digits;
  suffix[length] = 0;
  for (; length; exponent /= 10) suffix[--length] = '0' + exponent % 10;
}

// The number is the 53 bits of `high` and `low`, with the point after the first, times 2 to the
// power `exponent`.
void set_to_binary(struct decimal *number, unsigned high, unsigned low, int exponent) {
  multiply_add(number, 1, high);
  if (low) {
    multiply_add(number, 1 << 16, low >> 16);
    multiply_add(number, 1 << 16, low & 0xffff);
  }
  shift_decimal(number, exponent - (low ? 52 : 20));
  if (!number->count) number->point = 1;
}

void lay_out_decimal(struct options *options, int letter, struct layout *layout) {
  struct decimal *number = &layout->number;
  int style = letter | 32;
  int after = options->precision < 0 ? 6 : options->precision;
  if (style == 'g' && after) after--;
  int whole_digits = number->point;
  round_decimal(number, style == 'f' ? number->point + after : 1 + after);

  int exponent = number->point - 1;
  if (style == 'f' || (style == 'g' && exponent >= -4 && exponent <= after)) {
    layout->before = number->point;
    if (style == 'g') after -= exponent;
  } else {
    layout->before = 1;
    set_exponent(layout->suffix, 'E' | (letter & 32), exponent, 2);
    // glibc's %#g shows no zeros when only rounding made the number too long, as for 999999.5.
    if (style == 'g' && whole_digits == after + 1) after = 0;
  }
  if (style == 'g' && !options->alternate) {
    while (number->count && !number->digits[number->count - 1]) number->count--;
    after = number->count > layout->before ? number->count - layout->before : 0;
  }
  layout->after = after;
}

// Here the digits go up to 15. Rounding may make the first of them a 2.
void lay_out_hexadecimal(int precision, unsigned high, unsigned low, struct layout *layout) {
  char *digits = layout->number.digits;
  int count = 14;
  for (int i = 0; i < 6; i++) digits[i] = high >> (20 - 4 * i) & 15;
  for (int i = 0; i < 8; i++) digits[6 + i] = low >> (28 - 4 * i) & 15;
  while (count > 1 && !digits[count - 1]) count--;
  if (precision >= 0 && precision + 1 < count) {
    int breaks_tie = precision + 2 < count || digits[precision] & 1;
    count = precision + 1;
    if (digits[count] + breaks_tie > 8) {
      for (int i = precision; ++digits[i] == 16; i--) digits[i] = 0;
    }
  }
  layout->number.count = count;
  layout->before = 1;
  layout->after = precision < 0 ? count - 1 : precision;
}

int write_field(struct options *options, char *prefix, int zeros, char *text, int length);

// Returns how many characters it wrote, or -1 if `letter` is not a floating conversion.
int write_floating(struct options *options, int letter, int **arguments) {
  if (!strchr("aefgAEFG", letter)) return -1;
  // A double starts at a multiple of 8.
  *arguments += (unsigned)*arguments >> 2 & 1;
  unsigned low = *(*arguments)++;
  unsigned high = *(*arguments)++;
  int lower_case = letter & 32;

  struct layout layout;
  layout.prefix[0] = high >> 31 ? '-' : options->sign;
  layout.prefix[1] = layout.suffix[0] = 0;
  int biased = high >> 20 & 0x7ff;
  high &= 0xfffff;
  if (biased == 0x7ff) {
    char *word = high | low ? (lower_case ? "nan" : "NAN") : lower_case ? "inf" : "INF";
    return write_field(options, layout.prefix, 0, word, 3);
  }
  if (biased) high |= 1 << 20;
  int exponent = biased ? biased - 1023 : low | high ? -1022 : 0;

  struct decimal *number = &layout.number;
  set_to_zero(number);
  if ((letter | 32) == 'a') {
    strcat(layout.prefix, lower_case ? "0x" : "0X");
    lay_out_hexadecimal(options->precision, high, low, &layout);
    set_exponent(layout.suffix, 'P' | lower_case, exponent, 1);
  } else {
    set_to_binary(number, high, low, exponent);
    lay_out_decimal(options, letter, &layout);
  }
  char *characters = lower_case ? "0123456789abcdef" : "0123456789ABCDEF";
  for (int i = 0; i < number->count; i++) number->digits[i] = characters[(int)number->digits[i]];
  return write_layout(options, &layout);
}
