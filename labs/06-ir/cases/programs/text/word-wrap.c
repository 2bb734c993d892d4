// Fills words into lines of a given width, spreading spaces to justify each full line.
#include <stdio.h>
#include <string.h>

struct line {
  char words[12][20];
  int count;
  int letters;
};

int fits(struct line *line, char *word, int width) {
  int length = strlen(word);
  return line->letters + line->count + length <= width;
}

void add_word(struct line *line, char *word) {
  strcpy(line->words[line->count++], word);
  line->letters += strlen(word);
}

void repeat(char c, int times) {
  while (times-- > 0)
    putchar(c);
}

// Shares out the spaces, giving any left over to the earliest gaps, and empties the line.
void flush(struct line *line, int spaces) {
  int gaps = line->count - 1;
  for (int i = 0; i < gaps; i++) {
    printf("%s", line->words[i]);
    repeat(' ', spaces / gaps + (i < spaces % gaps));
  }
  puts(line->words[gaps]);
  line->count = line->letters = 0;
}

void rule(int width) {
  repeat('-', width);
  putchar('\n');
}

int main(void) {
  int width;
  scanf("%d", &width); // input: 30
  struct line line;
  line.count = line.letters = 0;

  rule(width);
  char word[20];
  while (scanf("%19s", word) == 1) {
    if (line.count > 0 && !fits(&line, word, width))
      flush(&line, width - line.letters);
    add_word(&line, word);
  }
  if (line.count > 0)
    flush(&line, line.count - 1);
  rule(width);
  return 0;
}

// input: A compiler reads a program in one language and writes the same
// input: program in another. Nobody notices it until the two disagree,
// input: and then nobody talks about anything else.
// expect: ------------------------------
// expect: A  compiler reads a program in
// expect: one  language  and  writes the
// expect: same   program   in   another.
// expect: Nobody  notices  it  until the
// expect: two  disagree, and then nobody
// expect: talks about anything else.
// expect: ------------------------------
