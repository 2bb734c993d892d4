// Encodes lines in base 64 and decodes them again.
#include <stdio.h>
#include <string.h>

char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                  "abcdefghijklmnopqrstuvwxyz"
                  "0123456789+/";

void encode(char *out, char *bytes, int length) {
  for (int i = 0; i < length; i += 3) {
    int available = length - i;
    unsigned group = 0;
    for (int j = 0; j < 3; j++)
      group = group << 8 | (j < available ? bytes[i + j] & 0xff : 0);
    for (int j = 0; j < 4; j++)
      *out++ = j <= available ? alphabet[group >> (18 - 6 * j) & 63] : '=';
  }
  *out = '\0';
}

// Returns the number of bytes written.
int decode(char *out, char *text) {
  char *start = out;
  unsigned pending = 0;
  int bits = 0;
  for (; *text != '\0' && *text != '='; text++) {
    pending = pending << 6 | (strchr(alphabet, *text) - alphabet);
    if ((bits += 6) >= 8)
      *out++ = pending >> (bits -= 8);
  }
  return out - start;
}

void round_trip(char *bytes, int length) {
  char text[84], decoded[60];
  encode(text, bytes, length);
  int same = decode(decoded, text) == length && memcmp(decoded, bytes, length) == 0;
  printf("%s %s\n", same ? "ok" : "damaged", text);
}

// Returns the line's length, or -1 at the end of the input.
int read_line(char *line, int size) {
  int length = 0, c;
  while ((c = getchar()) != '\n') {
    if (c == EOF)
      return -1;
    if (length < size)
      line[length++] = c;
  }
  return length;
}

int main(void) {
  char line[60];
  int length;
  while ((length = read_line(line, sizeof line)) >= 0)
    round_trip(line, length);

  char binary[] = {0, -1, -128, 127, -5, -17, -66};
  round_trip(binary, sizeof binary);
  return 0;
}

// input: f
// input: fo
// input: foobar
// input: Three bytes in, four letters out?
// expect: ok Zg==
// expect: ok Zm8=
// expect: ok Zm9vYmFy
// expect: ok VGhyZWUgYnl0ZXMgaW4sIGZvdXIgbGV0dGVycyBvdXQ/
// expect: ok AP+Af/vvvg==
