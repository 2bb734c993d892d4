// Three checksums behind one interface.
// extensions: typedef, storage, const, integers, function-pointers
#include <stdio.h>

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned long u32;
typedef u32 Checksum(const u8 *);

static u32 crc16(const u8 *data) {
  u16 crc = 0xffff;
  for (; *data; data++) {
    crc ^= *data << 8;
    for (int bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? crc << 1 ^ 0x1021 : crc << 1;
  }
  return crc;
}

static u32 fletcher(const u8 *data) {
  u8 low = 0, high = 0;
  while (*data) high += low += *data++;
  return high << 8 | low;
}

static u32 fnv(const u8 *data) {
  u32 hash = 2166136261UL;
  while (*data) hash = (hash ^ *data++) * 16777619UL;
  return hash;
}

static const struct { const char *name; Checksum *of; } METHODS[] = {
  {"crc16", crc16}, {"fletcher", fletcher}, {"fnv", fnv}, {NULL, NULL},
};

int main(void) {
  u8 text[32];
  scanf("%31s", (char *)text);
  for (int i = 0; METHODS[i].of; i++) printf("%-9s%08lx\n", METHODS[i].name, METHODS[i].of(text));
}

// input: The-quick-brown-fox
// expect: crc16    00009672
// expect: fletcher 0000a13a
// expect: fnv      0fab3e63
