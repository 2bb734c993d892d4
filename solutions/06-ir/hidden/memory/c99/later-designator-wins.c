// A part that is named twice takes the last value.
// extensions: c99
#include <stdio.h>

struct record { char name[4]; int scores[2]; };

int main(void) {
  int n;
  scanf("%d", &n);
  struct record r = {.scores = {1, 2}, .name = "abc", .scores[0] = n, .name[1] = 'X'};
  printf("%s %d %d\n", r.name, r.scores[0], r.scores[1]);
}

// input: 5
// expect: aXc 5 2
