// Counts words in a hash table with chaining and prints those that repeat.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct entry {
  char *word;
  int count;
  struct entry *next;
};

struct entry *buckets[13];

unsigned hash(char *word) {
  unsigned h = 5381;
  while (*word != '\0')
    h = h * 33 + *word++;
  return h;
}

// Returns the word's entry, adding one if there is none.
struct entry *intern(char *word) {
  struct entry **bucket = &buckets[hash(word) % 13];
  for (struct entry *e = *bucket; e != NULL; e = e->next) {
    if (strcmp(e->word, word) == 0)
      return e;
  }
  struct entry *e = calloc(1, sizeof *e);
  e->word = strcpy(malloc(strlen(word) + 1), word);
  e->next = *bucket;
  *bucket = e;
  return e;
}

void free_chain(struct entry *e) {
  if (e == NULL)
    return;
  free_chain(e->next);
  free(e->word);
  free(e);
}

int main(void) {
  char word[32];
  while (scanf("%31s", word) == 1)
    intern(word)->count++;

  int distinct = 0;
  for (int i = 0; i < 13; i++) {
    for (struct entry *e = buckets[i]; e != NULL; e = e->next) {
      distinct++;
      if (e->count > 1)
        printf("%2d %-8s %d\n", i, e->word, e->count);
    }
    free_chain(buckets[i]);
  }
  printf("%d distinct words\n", distinct);
  return 0;
}

// input: the scanner feeds the parser and the parser builds a tree
// input: a checker walks the tree and a generator turns the tree into code
// expect:  1 tree     3
// expect:  2 and      2
// expect:  8 parser   2
// expect:  8 the      5
// expect: 12 a        3
// expect: 14 distinct words
