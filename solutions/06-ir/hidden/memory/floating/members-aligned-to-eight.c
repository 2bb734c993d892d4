// A double member pads the struct that holds it.
// extensions: floating
#include <stdio.h>

struct reading {
  char unit;
  double value;
  float error;
};

int main(void) {
  char before = 'x';
  struct reading log[2] = {{'m', 1.5}, {'s', -2.5, 0.125f}};
  int i;
  scanf("%d", &i);
  log[0] = log[i];
  printf("%c%c %g %g %d\n", before, log->unit, log->value, log->error, (int)sizeof log);
}

// input: 1
// expect: xs -2.5 0.125 48
