// Integers: absolute values, conversion from text, and rand.

int is_space(int c);

int abs(int n) {
  return n < 0 ? -n : n;
}

// A number out of range becomes the nearest that is in range.
int atoi(char *text) {
  while (is_space(*text)) text++;
  int negative = *text == '-';
  if (negative || *text == '+') text++;
  unsigned most = 0x7fffffffu + negative;
  unsigned value = 0;
  for (unsigned digit; (digit = *text - '0') <= 9; text++) {
    if (value > (most - digit) / 10) return most;
    value = value * 10 + digit;
  }
  return negative ? -value : value;
}

long labs(long n) {
  return n < 0 ? -n : n;
}

long atol(char *text) {
  return atoi(text);
}

// 36 if the character is no digit in any base.
unsigned digit_value(int c) {
  if (c >= '0' && c <= '9') return c - '0';
  return (c | 32) >= 'a' && (c | 32) <= 'z' ? (c | 32) - 'a' + 10 : 36;
}

// `base` 0 lets a prefix decide. A number out of range becomes the nearest that is in range.
unsigned parse_integer(char *text, char **end, unsigned base, int is_signed) {
  if (base == 1 || base > 36) return 0;
  if (end) *end = text;
  while (is_space(*text)) text++;
  int negative = *text == '-';
  if (negative || *text == '+') text++;
  int is_marked = *text == '0' && (text[1] | 32) == 'x' && digit_value(text[2]) < 16;
  if (!base) base = is_marked ? 16 : *text == '0' ? 8 : 10;
  if (base == 16 && is_marked) text += 2;

  unsigned most = is_signed ? 0x7fffffffu + negative : 0xffffffffu;
  unsigned value = 0;
  for (unsigned digit; (digit = digit_value(*text++)) < base;) {
    if (end) *end = text;
    if (value <= (most - digit) / base) {
      value = value * base + digit;
    } else {
      value = most;
      negative = 0;
    }
  }
  return negative ? -value : value;
}

long strtol(char *text, char **end, int base) {
  return parse_integer(text, end, base, 1);
}

unsigned long strtoul(char *text, char **end, int base) {
  return parse_integer(text, end, base, 0);
}

// glibc's sequence: each term is the sum of those 3 and 31 places before it.
unsigned terms[31];
int oldest_term;
int is_seeded;

unsigned next_term(void) {
  int at = oldest_term;
  oldest_term = (at + 1) % 31;
  return terms[at] += terms[(at + 28) % 31];
}

void srand(unsigned seed) {
  int term = seed ? seed : 1;
  for (int i = 0; i < 31; i++) {
    terms[i] = term;
    // Times 16807, modulo 2147483647, without overflow.
    term = 16807 * (term % 127773) - 2836 * (term / 127773);
    if (term < 0) term += 2147483647;
  }
  oldest_term = 3;
  is_seeded = 1;
  for (int i = 0; i < 310; i++) next_term();
}

int rand(void) {
  if (!is_seeded) srand(1);
  return next_term() >> 1;
}
