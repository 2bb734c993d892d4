// CRC-32 bit by bit, Adler-32 and a count of set bits, over pseudo-random bytes.
#include <stdio.h>

char bytes[2000];

unsigned crc32(char *p, int n) {
  unsigned crc = 0xffffffff;
  for (int i = 0; i < n; i++) {
    crc ^= p[i] & 255;
    for (int bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xedb88320 : crc >> 1;
  }
  return ~crc;
}

unsigned adler32(char *p, int n) {
  unsigned a = 1, b = 0;
  for (char *end = p + n; p < end; p++) {
    a = (a + (*p & 255)) % 65521;
    b = (b + a) % 65521;
  }
  return b << 16 | a;
}

int ones(unsigned word) {
  int count = 0;
  for (; word; word &= word - 1) count++;
  return count;
}

int main(void) {
  int n, set = 0;
  unsigned x;
  scanf("%d %u", &n, &x);
  for (int i = 0; i < n; i++) {
    x ^= x << 13;
    x ^= x >> 17;
    x ^= x << 5;
    bytes[i] = (x & 255) - 128;
    set += ones(x & 4095);
  }
  printf("%x %x %d\n", crc32(bytes, n), adler32(bytes, n), set);
  return 0;
}

// input: 900 12
// expect: 8ce71a7c f6efc42f 5377
