// Writes numbers in English words and in Roman numerals, and reads the numerals back.
#include <stdio.h>
#include <string.h>

char *small[] = {"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine",
                 "ten", "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen",
                 "seventeen", "eighteen", "nineteen"};
char tens[][8] = {"twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"};

struct unit {
  int value;
  char *name;
};

struct unit scales[] = {{1000000, " million"}, {1000, " thousand"}, {100, " hundred"}, {0}};
struct unit numerals[] = {
  {1000, "M"}, {900, "CM"}, {500, "D"}, {400, "CD"}, {100, "C"}, {90, "XC"}, {50, "L"},
  {40, "XL"}, {10, "X"}, {9, "IX"}, {5, "V"}, {4, "IV"}, {1, "I"}, {0},
};

void append_words(char *out, int n) {
  if (n < 0) {
    append_words(strcat(out, "minus "), -n);
  } else if (n < 20) {
    strcat(out, small[n]);
  } else if (n < 100) {
    strcat(out, tens[n / 10 - 2]);
    if (n % 10 != 0)
      strcat(strcat(out, "-"), small[n % 10]);
  } else {
    struct unit *scale = scales;
    while (scale->value > n)
      scale++;
    append_words(out, n / scale->value);
    strcat(out, scale->name);
    if ((n %= scale->value) != 0)
      append_words(strcat(out, n < 100 ? " and " : " "), n);
  }
}

void append_roman(char *out, int n) {
  for (struct unit *u = numerals; u->value; u++) {
    for (; n >= u->value; n -= u->value)
      strcat(out, u->name);
  }
}

int from_roman(char *text) {
  int n = 0;
  for (struct unit *u = numerals; u->value; u++) {
    size_t length = strlen(u->name);
    for (; strncmp(text, u->name, length) == 0; text += length)
      n += u->value;
  }
  return n;
}

int main(void) {
  int n;
  while (scanf("%d", &n) == 1) { // input: 0 14 -90 1994 3888 7000021
    char words[128] = "";
    append_words(words, n);
    puts(words);
    if (n > 0 && n < 4000) {
      char roman[16] = "";
      append_roman(roman, n);
      printf("  %s is %d\n", roman, from_roman(roman));
    }
  }
  return 0;
}

// expect: zero
// expect: fourteen
// expect:   XIV is 14
// expect: minus ninety
// expect: one thousand nine hundred and ninety-four
// expect:   MCMXCIV is 1994
// expect: three thousand eight hundred and eighty-eight
// expect:   MMMDCCCLXXXVIII is 3888
// expect: seven million and twenty-one
