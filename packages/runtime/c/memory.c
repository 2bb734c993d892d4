// The mem functions. Where alignment allows they move 64 bytes at a time by assigning a struct,
// which compiles to a run of word loads and stores.

#include <stddef.h>

struct chunk {
  int words[16];
};

void *memcpy(void *to, void *from, size_t count) {
  char *target = to;
  char *source = from;
  char *end = target + count;
  if (!(((unsigned)target | (unsigned)source) & 3)) {
    for (; end - target >= 64; target += 64, source += 64) {
      *(struct chunk *)target = *(struct chunk *)source;
    }
    for (; end - target >= 4; target += 4, source += 4) *(int *)target = *(int *)source;
  }
  while (target != end) *target++ = *source++;
  return to;
}

void *memmove(void *to, void *from, size_t count) {
  char *target = to;
  char *source = from;
  // These differences wrap, so one is less than `count` only if the blocks overlap that way round.
  size_t ahead = (unsigned)target - (unsigned)source;
  if (ahead >= count && -ahead >= count) return memcpy(to, from, count);

  size_t whole_words = ((unsigned)target | (unsigned)source) & 3 ? 0 : count & ~3u;
  size_t i;
  if (ahead < count) {
    for (i = count; i > whole_words; i--) target[i - 1] = source[i - 1];
    for (; i; i -= 4) *(int *)(target + i - 4) = *(int *)(source + i - 4);
  } else {
    for (i = 0; i < whole_words; i += 4) *(int *)(target + i) = *(int *)(source + i);
    for (; i < count; i++) target[i] = source[i];
  }
  return to;
}

void *memset(void *to, int c, size_t count) {
  char *target = to;
  char *end = target + count;
  while (target != end && (unsigned)target & 3) *target++ = c;
  unsigned word = (c & 255) * 0x01010101u;
  if (end - target >= 128) {
    struct chunk *first = (struct chunk *)target;
    for (int i = 0; i < 16; i++) first->words[i] = word;
    for (target += 64; end - target >= 64; target += 64) *(struct chunk *)target = *first;
  }
  for (; end - target >= 4; target += 4) *(unsigned *)target = word;
  while (target != end) *target++ = c;
  return to;
}

int memcmp(void *first, void *second, size_t count) {
  char *a = first;
  char *b = second;
  for (char *end = a + count; a != end; a++, b++) {
    if (*a != *b) return (*a & 255) - (*b & 255);
  }
  return 0;
}

void *memchr(void *bytes, int c, size_t count) {
  char wanted = c;
  for (char *at = bytes; count; count--, at++) {
    if (*at == wanted) return at;
  }
  return NULL;
}
