// Calls every string function on every pair of these strings, and the memory functions at every
// alignment.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *texts[] = {
  "", "a", "ab", "aab", "abc", "ba", ", ", "a, b,,c ", "\377", "a\200b", "aaaaaaaaaaaaaaaaaaaaaab",
  "aaaaaaaaaaaaaaaaaaaaaa\376", " \t\n-12x", "+7", "- 1", "2147483647", "2147483648", "-2147483648",
  "-2147483649", "99999999999", "007",
};
int count = sizeof texts / sizeof *texts;
int words[200];
char *area;

int place(void *found, char *text) {
  return found ? (char *)found - text : -1;
}

void fill(void) {
  for (int i = 0; i < 800; i++) area[i] = i * 7 + 1;
}

void dump(void *result) {
  unsigned hash = 0;
  for (int i = 0; i < 200; i++) hash = hash * 31 + words[i];
  printf("%d:%x ", place(result, area), hash);
}

void search(char *a, char *b) {
  printf("%d %d %d ", strcmp(a, b), place(strstr(a, b), a), place(strpbrk(a, b), a));
  printf("%u %u ", strspn(a, b), strcspn(a, b));
  printf("%d %d ", place(strchr(a, *b), a), place(strrchr(a, *b + 256), a));
  printf("%d ", place(memchr(a, *b & 255, strlen(a)), a));
  printf("%d ", memcmp(a, b, strlen(a) < strlen(b) ? strlen(a) + 1 : strlen(b) + 1));
  for (int n = 0; n < 40; n = 2 * n + 1) printf("%d ", strncmp(a, b, n));
}

void build(char *a, char *b) {
  memset(area, '#', 100);
  dump(strcat(strcpy(area, a), b));
  for (int n = 0; n < 9; n += 2) {
    dump(strncat(strcpy(area, a), b, n));
    dump(strncpy(area + 1, b, n));
  }
  for (char *token = strtok(strcpy(area, a), b); token; token = strtok(NULL, b)) dump(token);
  dump(strtok(NULL, b));
}

void move(int to, int from, int size) {
  fill();
  dump(memcpy(area + 400 + to, area + from, size));
  dump(memmove(area + to, area + from, size));
  dump(memmove(area + from, area + 400 + to, size));
  dump(memset(area + to, from - 2, size));
}

int main(void) {
  area = (char *)words;
  for (int i = 0; i < count; i++) {
    printf("%u %d %d\n", strlen(texts[i]), atoi(texts[i]), abs(atoi(texts[i]) / 2));
    printf(" %d\n", puts(texts[i]));
    printf(" %d\n", putchar(*texts[i] + 512));
    for (int j = 0; j < count; j++) {
      search(texts[i], texts[j]);
      build(texts[i], texts[j]);
      putchar('\n');
    }
  }
  int offsets[] = {0, 1, 3, 4, 8, 70};
  int sizes[] = {0, 1, 3, 4, 7, 64, 67, 131, 300};
  for (int i = 0; i < 36 * 9; i++) {
    move(offsets[i % 6], offsets[i / 6 % 6], sizes[i / 36]);
    putchar('\n');
  }
  exit(259);
}
