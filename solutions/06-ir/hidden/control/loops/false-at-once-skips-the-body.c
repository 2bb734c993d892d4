// A while or for loop may run no times, though the for still initialises.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 0
  int i = 99;
  while (n > 0)
    printf("%d\n", n--);
  for (i = 5; i < n; i++)
    printf("%d\n", i);
  printf("%d %d\n", n, i); // expect: 0 5
  return 0;
}
