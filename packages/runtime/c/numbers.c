// abs and atoi.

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
