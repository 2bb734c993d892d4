// A global table mixes chars, padding, ints and pointers to literals.
#include <stdio.h>

struct unit {
  char symbol;
  char *name;
  int seconds;
};

struct unit units[] = {{'s', "second", 1}, {'m', "minute", 60}, {'h', "hour", 3600}};
char *notes[3] = {"exact", 0};

int main(void) {
  int i;
  scanf("%d", &i); // input: 2
  printf("%c %s %d\n", units[i].symbol, units[i].name, units[i].seconds); // expect: h hour 3600
  printf("%s %s\n", units[i - 1].name, notes[0]); // expect: minute exact
  if (notes[1] != notes[i]) puts("not both null");
  return 0;
}
