// A call of exit ends the program without finishing the calls that are waiting.
#include <stdio.h>
#include <stdlib.h>

void descend(int depth, int limit) {
  if (depth == limit) {
    printf("%d\n", depth); // expect: 25
    exit(3); // exit: 3
  }
  descend(depth + 1, limit);
  puts("unwinding");
}

int main(void) {
  int limit;
  scanf("%d", &limit); // input: 25
  descend(0, limit);
  return 0;
}
