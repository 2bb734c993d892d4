// putchar, puts and the printf family. Nothing is buffered: each piece of text is written from
// where it lies, so a fault can lose no output and no instructions go on copying.

#include <string.h>
#include "internal.h"

int write(char *bytes, int count);
void store_integer(char *target, int size, unsigned value);
int write_floating(struct options *options, int letter, int **arguments);

int putchar(int c) {
  char byte = c;
  write(&byte, 1);
  return c & 255;
}

int puts(char *text) {
  int count = write(text, strlen(text));
  return count + write("\n", 1);
}

// While snprintf runs: where its next byte goes, and how many more there is room for.
char *sink;
unsigned sink_room;

// All of printf's output goes through here.
int put(char *bytes, int count) {
  if (!sink) return write(bytes, count);
  for (int i = 0; i < count && sink_room; i++, sink_room--) *sink++ = bytes[i];
  return count;
}

// Writes `count` characters of padding, if that is positive. `fill` holds 16 of them.
int pad(char *fill, int count) {
  int written = 0;
  while (written < count) written += put(fill, count - written < 16 ? count - written : 16);
  return written;
}

// Writes a prefix such as "-" or "0x", some zeros and then the text, with spaces to fill the width.
int write_field(struct options *options, char *prefix, int zeros, char *text, int length) {
  int count = 0;
  int prefix_length = *prefix ? strlen(prefix) : 0;
  int spaces = options->width - prefix_length - zeros - length;
  if (spaces > 0 && !options->left) count += pad("                ", spaces);
  if (prefix_length) count += put(prefix, prefix_length);
  if (zeros) count += pad("0000000000000000", zeros);
  count += put(text, length);
  if (spaces > 0 && options->left) count += pad("                ", spaces);
  return count;
}

int write_number(struct options *options, char *prefix, unsigned value, int base, char *digits) {
  char buffer[12];
  char *first = buffer + 12;
  for (; value; value /= base) *--first = digits[value % base];
  int length = buffer + 12 - first;

  // Zero has no digits yet: it gets its one from the default precision.
  int least = options->precision;
  if (least < 0) {
    least = options->zeros && !options->left ? options->width - strlen(prefix) : 1;
    if (least < 1) least = 1;
  }
  if (options->alternate && base == 8 && least <= length) least = length + 1;
  return write_field(options, prefix, least > length ? least - length : 0, first, length);
}

int write_string(struct options *options, char *text) {
  // As an unsigned number, a missing precision is larger than any string.
  unsigned most = options->precision;
  unsigned length = 0;
  if (!text) text = most >= 6 ? "(null)" : "";
  while (length < most && text[length]) length++;
  return write_field(options, "", 0, text, length);
}

// Returns how many characters it wrote, or -1 if `letter` is not a conversion.
int write_argument(struct options *options, int letter, int argument) {
  int spare = options->spare_bits;
  char *digits = "0123456789abcdef";
  if (letter == 'd' || letter == 'i') {
    int value = argument << spare >> spare;
    if (value < 0) return write_number(options, "-", -(unsigned)value, 10, digits);
    char *prefix = !options->sign ? "" : options->sign == '+' ? "+" : " ";
    return write_number(options, prefix, value, 10, digits);
  }
  if (letter == 's') return write_string(options, (char *)argument);
  if (letter == 'c') {
    char byte = argument;
    return write_field(options, "", 0, &byte, 1);
  }
  if (letter == 'p') {
    if (!argument) return write_field(options, "", 0, "(nil)", 5);
    char *prefix = !options->sign ? "0x" : options->sign == '+' ? "+0x" : " 0x";
    return write_number(options, prefix, argument, 16, digits);
  }

  unsigned value = (unsigned)argument << spare >> spare;
  int marked = options->alternate && value;
  if (letter == 'u') return write_number(options, "", value, 10, digits);
  if (letter == 'o') return write_number(options, "", value, 8, digits);
  if (letter == 'x') return write_number(options, marked ? "0x" : "", value, 16, digits);
  if (letter != 'X') return -1;
  return write_number(options, marked ? "0X" : "", value, 16, "0123456789ABCDEF");
}

// Reads digits, or a `*` that stands for the next argument. Returns where the format goes on.
char *read_amount(char *format, int **arguments, int *amount) {
  if (*format == '*') {
    *amount = *(*arguments)++;
    return format + 1;
  }
  *amount = 0;
  while (*format >= '0' && *format <= '9') *amount = *amount * 10 + *format++ - '0';
  return format;
}

// Reads the flags, the width and the precision. Returns where the format goes on.
char *read_options(char *format, int **arguments, struct options *options) {
  for (;; format++) {
    int flag = *format;
    if (flag == '-') options->left = 1;
    else if (flag == '0') options->zeros = 1;
    else if (flag == '#') options->alternate = 1;
    else if (flag == '+') options->sign = '+';
    else if (flag != ' ') break;
    else if (!options->sign) options->sign = ' ';
  }
  format = read_amount(format, arguments, &options->width);
  if (options->width < 0) {
    options->left = 1;
    options->width = -options->width;
  }
  return *format == '.' ? read_amount(format + 1, arguments, &options->precision) : format;
}

// printf, with the arguments after the format laid out in a row.
int printf_list(char *format, int *arguments) {
  int count = 0;
  for (;;) {
    char *start = format;
    while (*format && *format != '%') format++;
    if (format != start) count += put(start, format - start);
    if (!*format) return count;

    struct options options = {0};
    options.precision = -1;
    start = format++;
    // Every flag and digit comes before the letters, so a plain `%d` skips this.
    if (*format <= '9') format = read_options(format, &arguments, &options);
    for (; *format == 'h' || *format == 'l' || *format == 'z' || *format == 't'; format++) {
      if (*format == 'h') options.spare_bits = options.spare_bits ? 24 : 16;
    }

    int letter = *format++;
    if (!letter) return -1;
    if (letter == '%') {
      count += put("%", 1);
    } else if (letter == 'n') {
      store_integer((char *)*arguments++, 4 - options.spare_bits / 8, count);
    } else {
      int written;
      if (letter != 'd' && letter != 'c' && (letter | 32) <= 'g') {
        written = write_floating(&options, letter, &arguments);
      } else if ((written = write_argument(&options, letter, *arguments)) >= 0) {
        arguments++;
      }
      count += written >= 0 ? written : put(start, format - start);
    }
  }
}

int snprintf_list(char *target, unsigned size, char *format, int *arguments) {
  char unwanted;
  sink = size ? target : &unwanted;
  sink_room = size ? size - 1 : 0;
  int count = printf_list(format, arguments);
  *sink = 0;
  sink = NULL;
  return count;
}

int sprintf_list(char *target, char *format, int *arguments) {
  return snprintf_list(target, 0xffffffff, format, arguments);
}
