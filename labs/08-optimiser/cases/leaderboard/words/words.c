// Counts the words of a pseudo-random text in a hash table, and searches it for a pattern.
#include <stdio.h>

char text[6001];
struct Word {
  char *start;
  int count;
} table[1024];

int isLetter(char c) { return c >= 'a' && c <= 'z'; }

int sameWord(char *a, char *b) {
  while (isLetter(*a) && *a == *b) a++, b++;
  return !isLetter(*a) && !isLetter(*b);
}

struct Word *find(char *word) {
  unsigned hash = 5381;
  for (char *p = word; isLetter(*p); p++) hash = hash * 33 + *p;
  int at = hash % 1024;
  while (table[at].start && !sameWord(table[at].start, word)) at = (at + 1) & 1023;
  return &table[at];
}

int search(char *within, char *pattern) {
  int found = 0;
  for (int i = 0; within[i]; i++) {
    int j = 0;
    while (pattern[j] && within[i + j] == pattern[j]) j++;
    if (!pattern[j]) found++;
  }
  return found;
}

int main(void) {
  int length, different = 0, most = 0;
  unsigned seed;
  scanf("%d %u", &length, &seed);
  for (int i = 0; i < length; i++) {
    seed = seed * 214013 + 2531011;
    text[i] = "eetta   "[seed >> 29];
  }
  for (char *p = text; *p; p++) {
    if (!isLetter(*p) || (p > text && isLetter(p[-1]))) continue;
    struct Word *word = find(p);
    if (!word->start) different++;
    word->start = p;
    if (++word->count > most) most = word->count;
  }
  printf("%d %d %d\n", different, most, search(text, "tea"));
  return 0;
}

// input: 2000 6
// expect: 147 67 19
