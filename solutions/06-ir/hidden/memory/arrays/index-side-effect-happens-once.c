// An index with ++ in it is evaluated once under a compound assignment or another ++.
#include <stdio.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 0
  int a[4];
  for (int k = 0; k < 4; k++)
    a[k] = 10 * k + 10;
  a[i++] += 5;
  a[i++]++;
  --a[i++];
  printf("%d %d %d %d %d\n", a[0], a[1], a[2], a[3], i); // expect: 15 21 29 40 3
  return 0;
}
