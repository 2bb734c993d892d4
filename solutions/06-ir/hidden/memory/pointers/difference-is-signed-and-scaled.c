// A difference of pointers counts elements of any size and may be negative.
#include <stdio.h>

struct triple {
  int a, b, c;
};

int main(void) {
  int i, j;
  scanf("%d %d", &i, &j); // input: 1 6
  struct triple triples[8];
  int ints[8];
  char chars[8];
  printf("%d %d\n", (int)(&triples[j] - &triples[i]), (int)(&triples[i] - &triples[j]));
  printf("%d %d\n", (int)(&ints[i] - &ints[j]), (int)(&chars[i] - &chars[j]));
  printf("%d\n", &ints[i] - &ints[j] < 0);
  return 0;
}

// expect: 5 -5
// expect: -5 -5
// expect: 1
