// Matches file names against patterns with *, ? and character classes.
#include <stdio.h>
#include <stdlib.h>

char *names[] = {"lexer.c", "lexer.h", "parser.c", "parse2.o", "Makefile", "a.out", "notes", NULL};

// Tests c against the class that starts at *pattern, and moves the pattern past its ].
int match_class(char **pattern, char c) {
  char *p = *pattern;
  int negated = *p == '!', found = 0;
  for (p += negated; *p != ']'; p++) {
    if (p[1] == '-' && p[2] != ']') {
      found |= p[0] <= c && c <= p[2];
      p += 2;
    } else {
      found |= *p == c;
    }
  }
  *pattern = p + 1;
  return found != negated;
}

int match(char *pattern, char *text) {
  for (; *pattern != '\0'; text++) {
    char wanted = *pattern++;
    if (wanted == '*') {
      do {
        if (match(pattern, text))
          return 1;
      } while (*text++ != '\0');
      return 0;
    }
    if (*text == '\0')
      return 0;
    if (wanted == '[' ? !match_class(&pattern, *text) : wanted != '?' && wanted != *text)
      return 0;
  }
  return *text == '\0';
}

int main(void) {
  char pattern[24];
  while (scanf("%23s", pattern) == 1) {
    int matches = 0;
    printf("%s:", pattern);
    for (char **name = names; *name != NULL; name++) {
      if (match(pattern, *name)) {
        printf(" %s", *name);
        matches++;
      }
    }
    puts(matches > 0 ? "" : " nothing");
  }
  return 0;
}

// input: *.c lexer.? *e*e* [A-Z]* *[0-9].[a-z] *.[!ch]* ????? *.ts
// expect: *.c: lexer.c parser.c
// expect: lexer.?: lexer.c lexer.h
// expect: *e*e*: lexer.c lexer.h Makefile
// expect: [A-Z]*: Makefile
// expect: *[0-9].[a-z]: parse2.o
// expect: *.[!ch]*: parse2.o a.out
// expect: ?????: a.out notes
// expect: *.ts: nothing
