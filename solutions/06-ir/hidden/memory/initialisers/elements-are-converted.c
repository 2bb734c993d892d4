// Each value in a list is converted to its element's type and stored at that width.
#include <stdio.h>

struct mixed {
  char small;
  unsigned large;
  char last;
};

int main(void) {
  int n;
  scanf("%d", &n); // input: 385
  char c = n;
  char bytes[3] = {n, -1, 'a'};
  int words[2] = {c, {n}};
  struct mixed m = {n, c, n + 1};
  printf("%d %d %d %d %d\n", bytes[0], bytes[1], bytes[2], words[0], words[1]);
  printf("%d %u %d\n", m.small, m.large, m.last);
  return 0;
}

// expect: -127 -1 97 -127 385
// expect: -127 4294967169 -126
