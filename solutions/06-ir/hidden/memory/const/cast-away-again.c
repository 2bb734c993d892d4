// An object that is not const may be written through a cast.
// extensions: const
#include <stdio.h>
#include <string.h>

char *last_of(const char *text) { return (char *)text + strlen(text) - 1; }

int main(void) {
  char word[16];
  scanf("%15s", word);
  *last_of(word) = '!';
  puts(word);
}

// input: banana
// expect: banan!
