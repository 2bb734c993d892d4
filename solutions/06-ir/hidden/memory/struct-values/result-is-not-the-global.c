// A returned global is copied at the return.
// extensions: struct-values
#include <stdio.h>

struct counter { int value[1]; } counter;

struct counter snapshot(void) { return counter; }
int bump_then_read(int *old) { return ++counter.value[0] * 100 + *old; }

int main(void) {
  scanf("%d", counter.value);
  printf("%d\n", bump_then_read(snapshot().value));
}

// input: 8
// expect: 908
