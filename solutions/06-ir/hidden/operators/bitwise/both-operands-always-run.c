// Unlike the logical operators, & and | evaluate both sides.
#include <stdio.h>

int tick(int n) {
  puts("tick");
  return n;
}

int main(void) {
  int zero, ones;
  scanf("%d %d", &zero, &ones); // input: 0 -1
  int none = zero & tick(6);
  int all = ones | tick(6);
  printf("%d %d\n", none, all);
  return 0;
}

// expect: tick
// expect: tick
// expect: 0 -1
