// In a do loop, continue evaluates the condition at the bottom.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 4
  int passes = 0;
  do {
    passes++;
    if (passes <= n)
      continue;
    puts("ran too long");
  } while (passes < n);
  printf("%d passes\n", passes); // expect: 4 passes
  return 0;
}
