// A difference of pointers counts elements of any size and may be negative.
#include <stdio.h>

int main(void) {
  int i, j;
  scanf("%d %d", &i, &j); // input: 1 6
  int triples[8][3], ints[8];
  char chars[8];
  printf("%d %d\n", (int)(&triples[j] - &triples[i]), (int)(&triples[i] - &triples[j]));
  printf("%d %d\n", (int)(&ints[i] - &ints[j]), (int)(&chars[i] - &chars[j]));
  return 0;
}

// expect: 5 -5
// expect: -5 -5
