// The last, false, test of a loop has its side effect too.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 4
  int down = n, up = 0, passes = 0;
  while (down--)
    passes++;
  do
    passes += 10;
  while (++up < n);
  printf("%d %d %d\n", down, up, passes); // expect: -1 4 44
  return 0;
}
