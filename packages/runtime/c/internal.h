// What the library's files share. The generator pastes this in, as the language has no `#include`
// for a file of one's own.

// input.c
int getchar(void);
int peek(void);
int is_space(int c);

// output.c

// What stands between a `%` and its conversion letter.
struct options {
  char left;      // -
  char zeros;     // 0
  char alternate; // #
  char sign;      // '+', ' ' or 0
  int width;
  int precision;  // negative if there is none
  int spare_bits; // how many of an argument's high bits `h` or `hh` discards
};

int put(char *bytes, int count);
int pad(char *fill, int count);

// decimal.c

// No double has more than 767 significant digits. No conversion adds 400 at the front.
enum { MOST_DIGITS = 800, HEADROOM = 400 };

// The number 0.ddd... times 10 to the power `point`. Zero has no digits, and no other number
// starts with a 0.
struct decimal {
  char *digits; // each from 0 to 9, somewhere in `room`
  int count;
  int point;
  int inexact;  // digits that were not all 0 have been dropped from the end
  char room[HEADROOM + MOST_DIGITS];
};

void set_to_zero(struct decimal *number);
void multiply_add(struct decimal *number, unsigned factor, unsigned addend);
void shift_decimal(struct decimal *number, int bits);
void round_decimal(struct decimal *number, int kept);
