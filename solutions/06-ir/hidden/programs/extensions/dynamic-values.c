// Adds values whose types are known only at run time.
// extensions: switch, enum, union, typedef, storage, const, integers, floating, struct-values, c99
#include <stdio.h>
#include <stdlib.h>

typedef enum { INTEGER, REAL, TEXT } Kind;
typedef struct {
  Kind kind;
  union { long integer; double real; const char *text; } as;
} Value;

static Value parse(const char *word) {
  char *end;
  long integer = strtol(word, &end, 10);
  if (!*end) return (Value){INTEGER, {.integer = integer}};
  double real = strtod(word, &end);
  return *end ? (Value){TEXT, .as.text = word} : (Value){REAL, .as.real = real};
}

static double real_of(Value v) { return v.kind == REAL ? v.as.real : v.as.integer; }

static Value add(Value a, Value b) {
  if (b.kind == TEXT) return a;
  if (a.kind == INTEGER && b.kind == INTEGER) return (Value){.as = {a.as.integer + b.as.integer}};
  return (Value){REAL, .as.real = real_of(a) + real_of(b)};
}

static void show(Value v, char after) {
  switch (v.kind) {
    case INTEGER: printf("%ld%c", v.as.integer, after); break;
    case REAL: printf("%.2f%c", v.as.real, after); break;
    case TEXT: printf("'%s'%c", v.as.text, after); break;
  }
}

int main(void) {
  Value total = {0};
  char word[16];
  while (scanf("%15s", word) == 1) {
    show(parse(word), ' ');
    show(total = add(total, parse(word)), '\n');
  }
}

// input: 12 2.5 word 7
// expect: 12 12
// expect: 2.50 14.50
// expect: 'word' 14.50
// expect: 7 21.50
