// getchar, scanf and sscanf. They look at a character before they take it, which has the effect
// of C's one character of push-back.

#include <stdio.h>

int read(char *bytes, int count);
int scan_floating(int width, int letter, void *target, int is_double);

char input[1024];
char *unread;
char *input_end;
int input_is_over;

// The next character, or EOF. `unread++` takes it.
int peek(void) {
  if (unread == input_end) {
    int count = input_is_over ? 0 : read(input, sizeof input);
    if (count <= 0) {
      input_is_over = 1;
      return EOF;
    }
    unread = input;
    input_end = input + count;
  }
  return *unread & 255;
}

int getchar(void) {
  return unread != input_end || peek() != EOF ? *unread++ & 255 : EOF;
}

int is_space(int c) {
  return c == ' ' || (unsigned)(c - '\t') <= '\r' - '\t';
}

// Returns the character after the white space, without taking it.
int skip_space(int *taken) {
  int c;
  while ((c = peek()) <= ' ' && is_space(c)) {
    unread++;
    ++*taken;
  }
  return c;
}

// Each scan_ function takes at most `width` characters, and returns how many: 0 for no match.

// `base` 0 lets a prefix decide. A number out of range becomes the nearest that is in range.
int scan_integer(int width, unsigned base, int is_signed, unsigned *result) {
  int taken = 0;
  int c = peek();
  int negative = c == '-';
  if (negative || c == '+') {
    unread++;
    taken++;
  }

  int matched = 0;
  if (base != 10 && taken < width && peek() == '0') {
    unread++;
    matched = 1;
    if (++taken < width && base != 8 && (peek() | 32) == 'x') {
      unread++;
      taken++;
      base = 16;
    }
  }
  if (!base) base = matched ? 8 : 10;

  unsigned most = is_signed ? 0x7fffffffu + negative : 0xffffffffu;
  unsigned value = 0;
  for (; taken < width; taken++) {
    unsigned digit = (c = peek()) - '0';
    if (digit > 9) digit = (c | 32) >= 'a' ? (c | 32) - 'a' + 10 : base;
    if (digit >= base) break;
    unread++;
    matched = 1;
    if (value <= (most - digit) / base) {
      value = value * base + digit;
    } else {
      value = most;
      negative = 0;
    }
  }
  *result = negative ? -value : value;
  return matched ? taken : 0;
}

// `set` is the text after a `[`, and `end` points at the closing `]`.
int is_in_set(int c, char *set, char *end) {
  int wanted = *set != '^';
  if (!wanted) set++;
  for (char *at = set; at < end; at++) {
    int low = *at & 255;
    int high = low;
    if (low == '-' && at > set && at + 1 < end && (at[-1] & 255) <= (at[1] & 255)) {
      low = at[-1] & 255;
      high = at[1] & 255;
    }
    if (c >= low && c <= high) return wanted;
  }
  return !wanted;
}

// For c, s and [. `letter` points at that character of the format, and `last` at a set's `]`.
int scan_text(int width, char *letter, char *last, char *target) {
  int taken = 0;
  int c;
  for (; taken < width && (c = peek()) != EOF; taken++) {
    if (*letter == 's' ? is_space(c) : *letter == '[' && !is_in_set(c, letter + 1, last)) break;
    unread++;
    if (target) target[taken] = c;
  }
  if (target && taken && *letter != 'c') target[taken] = 0;
  return taken;
}

void store_integer(char *target, int size, unsigned value) {
  if (size == 4) {
    *(unsigned *)target = value;
  } else {
    target[0] = value;
    if (size == 2) target[1] = value >> 8;
  }
}

// For d, u, i, o, x and the floating conversions. Any other letter matches nothing.
int scan_number(int width, int letter, char *target, int size, int is_long) {
  unsigned base;
  if (letter == 'd' || letter == 'u') base = 10;
  else if (letter == 'x' || letter == 'X') base = 16;
  else if (letter == 'o') base = 8;
  else if (letter == 'i') base = 0;
  else return scan_floating(width, letter, target, is_long);
  unsigned value;
  int taken = scan_integer(width, base, letter == 'd' || letter == 'i', &value);
  if (taken && target) store_integer(target, size, value);
  return taken;
}

// The `]` that closes a set, or the end of the format. A `]` that comes first is a member.
char *end_of_set(char *bracket) {
  char *at = bracket + 1;
  if (*at == '^') at++;
  if (*at == ']') at++;
  while (*at && *at != ']') at++;
  return at;
}

// scanf, with the arguments after the format in consecutive words.
int scanf_list(char *format, char **arguments) {
  int assigned = 0;
  int taken = 0;
  for (; *format; format++) {
    if (*format != '%' || format[1] == '%') {
      if (is_space(*format)) {
        skip_space(&taken);
        continue;
      }
      if (*format == '%') {
        format++;
        skip_space(&taken);
      }
      if (peek() == EOF) return assigned ? assigned : EOF;
      if (*unread != *format) break;
      unread++;
      taken++;
      continue;
    }

    char *target = NULL;
    int width = 0;
    int size = 4;
    if (*++format == '*') format++;
    else target = *arguments++;
    while (*format <= '9' && *format >= '0') width = width * 10 + *format++ - '0';
    for (; *format == 'h' || *format == 'l' || *format == 'z' || *format == 't'; format++) {
      if (*format == 'h') size /= 2;
    }

    char *letter = format;
    if (*letter == 'n') {
      if (target) store_integer(target, size, taken);
      continue;
    }
    if (*letter == '[') format = end_of_set(letter);
    if (!*format) break;
    if (!width) width = *letter == 'c' ? 1 : 0x7fffffff;

    int keeps_space = *letter == 'c' || *letter == '[';
    if ((keeps_space ? peek() : skip_space(&taken)) == EOF) return assigned ? assigned : EOF;
    int length = keeps_space || *letter == 's'
                     ? scan_text(width, letter, format, target)
                     : scan_number(width, *letter, target, size, letter[-1] == 'l');
    if (!length) break;
    taken += length;
    if (target) assigned++;
  }
  return assigned;
}

// The string stands in for the buffer of an input that has no more to come.
int sscanf_list(char *text, char *format, char **arguments) {
  char *old_unread = unread;
  char *old_end = input_end;
  int was_over = input_is_over;
  unread = input_end = text;
  while (*input_end) input_end++;
  input_is_over = 1;
  int assigned = scanf_list(format, arguments);
  unread = old_unread;
  input_end = old_end;
  input_is_over = was_over;
  return assigned;
}
