// A quotient or remainder is fetched before the next division or product replaces it.
#include <stdio.h>

int main(void) {
  int seconds, minute;
  scanf("%d %d", &seconds, &minute); // input: 45296 60
  printf("%d\n", // expect: 123456
         seconds / minute / minute * 10000 + seconds / minute % minute * 100 + seconds % minute);
  printf("%d\n", seconds / minute * minute + seconds % minute); // expect: 45296
  return 0;
}
