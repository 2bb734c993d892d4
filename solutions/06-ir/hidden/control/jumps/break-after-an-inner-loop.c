// Once an inner loop has ended, break means the outer loop again.
#include <stdio.h>

int main(void) {
  int limit;
  scanf("%d", &limit); // input: 12
  int i, total = 0;
  for (i = 1; i < 10; i++) {
    for (int j = 0; j < i; j++)
      total++;
    if (total > limit)
      break;
  }
  printf("%d %d\n", i, total); // expect: 5 15
  return 0;
}
