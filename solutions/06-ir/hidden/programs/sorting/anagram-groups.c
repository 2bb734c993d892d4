// Sorts words by their sorted letters, so that anagrams end up side by side.
#include <stdio.h>
#include <string.h>

struct word {
  char text[12];
  char key[12];
};

// Writes the letters of text in alphabetical order, by counting them.
void make_key(char *key, char *text) {
  char counts[26];
  memset(counts, 0, sizeof counts);
  while (*text != '\0')
    counts[*text++ - 'a']++;
  for (int letter = 0; letter < 26; letter++) {
    while (counts[letter]-- > 0)
      *key++ = 'a' + letter;
  }
  *key = '\0';
}

int compare(struct word *a, struct word *b) {
  int order = strcmp(a->key, b->key);
  return order != 0 ? order : strcmp(a->text, b->text);
}

// Binary insertion into an array of pointers that is already in order.
void insert(struct word **sorted, int count, struct word *word) {
  int low = 0, high = count;
  while (low < high) {
    int middle = (low + high) >> 1;
    if (compare(sorted[middle], word) <= 0)
      low = middle + 1;
    else
      high = middle;
  }
  memmove(sorted + low + 1, sorted + low, (count - low) * sizeof *sorted);
  sorted[low] = word;
}

int main(void) {
  struct word words[24];
  struct word *sorted[24];
  int count = 0;
  for (; scanf("%11s", words[count].text) == 1; count++) {
    make_key(words[count].key, words[count].text);
    insert(sorted, count, &words[count]);
  }

  for (int i = 0; i < count;) {
    char *key = sorted[i]->key;
    printf("%s:", key);
    do
      printf(" %s", sorted[i++]->text);
    while (i < count && strcmp(sorted[i]->key, key) == 0);
    putchar('\n');
  }
  return 0;
}

// input: parse stack spear listen tacks token silent reaps
// input: loop enlist pool heap polo spare
// expect: ackst: stack tacks
// expect: aehp: heap
// expect: aeprs: parse reaps spare spear
// expect: eilnst: enlist listen silent
// expect: eknot: token
// expect: loop: loop polo pool
