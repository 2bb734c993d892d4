// A generator resumes in the middle of its loops.
// extensions: switch, goto, enum, storage
#include <stdio.h>

static int next_pair(int limit, int *sum) {
  static enum { FRESH, WAITING, FINISHED } state;
  static int a, b;
  switch (state) {
    case FRESH:
      for (a = 1; a <= limit; a++) {
        for (b = a; b <= limit; b++) {
          if ((a + b) % 2) continue;
          *sum = a * 10 + b;
          state = WAITING;
          return 1;
          case WAITING:;
        }
      }
      state = FINISHED;
    case FINISHED:
      break;
  }
  return 0;
}

int main(void) {
  int limit, pair;
  scanf("%d", &limit);
more:
  if (!next_pair(limit, &pair)) goto out;
  printf("%d\n", pair);
  goto more;
out:
  return next_pair(limit, &pair);
}

// input: 4
// expect: 11
// expect: 13
// expect: 22
// expect: 24
// expect: 33
// expect: 44
