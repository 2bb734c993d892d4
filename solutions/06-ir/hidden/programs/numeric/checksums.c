// Computes the CRC-32, Adler-32 and FNV-1a checksums of each line of input.
#include <stdio.h>

unsigned crc_table[16];

// The table holds the effect of each value of four bits.
void build_table(unsigned polynomial) {
  for (unsigned i = 0; i < 16; i++) {
    unsigned crc = i;
    for (int bit = 0; bit < 4; bit++)
      crc = crc >> 1 ^ (-(crc & 1) & polynomial);
    crc_table[i] = crc;
  }
}

unsigned crc32(char *bytes, size_t length) {
  unsigned crc = ~0u;
  while (length--) {
    crc ^= *bytes++ & 0xff;
    crc = crc >> 4 ^ crc_table[crc & 15];
    crc = crc >> 4 ^ crc_table[crc & 15];
  }
  return ~crc;
}

unsigned adler32(char *bytes, size_t length) {
  unsigned low = 1, high = 0;
  for (size_t i = 0; i < length; i++) {
    low = (low + (bytes[i] & 0xff)) % 65521;
    high = (high + low) % 65521;
  }
  return high << 16 | low;
}

unsigned fnv1a(char *bytes, size_t length) {
  unsigned hash = 0x811c9dc5;
  for (char *end = bytes + length; bytes != end; bytes++)
    hash = (hash ^ (*bytes & 0xff)) * 16777619;
  return hash;
}

void report(char *bytes, size_t length) {
  printf("%2d bytes: %08x %08x %08x\n", (int)length, crc32(bytes, length), adler32(bytes, length),
         fnv1a(bytes, length));
}

int main(void) {
  build_table(0xedb88320);
  char line[80];
  size_t length = 0;
  for (int c; (c = getchar()) != EOF;) {
    if (c == '\n') {
      report(line, length);
      length = 0;
    } else if (length < sizeof line) {
      line[length++] = c;
    }
  }
  report("\xff\x80\1\x7f", 4);
  return 0;
}

// input: 123456789
// input: a
// input: Every bit of this line changes all three sums.
// expect:  9 bytes: cbf43926 091e01de bb86b11c
// expect:  1 bytes: e8b7be43 00620062 e40c292c
// expect: 46 bytes: fab731a5 860110a0 63272d96
// expect:  4 bytes: c7d59f81 06010200 b9ec692a
