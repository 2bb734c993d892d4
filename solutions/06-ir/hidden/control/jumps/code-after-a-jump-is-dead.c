// Statements after an unconditional break or continue compile but never run.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  int passes = 0;
  for (; n > 0; n--) {
    for (;;) {
      passes++;
      break;
      puts("after break");
    }
    continue;
    puts("after continue");
  }
  printf("%d %d\n", n, passes); // expect: 0 3
  return 0;
}
