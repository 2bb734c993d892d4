// &a is the address of a's first element, but adding to it steps over the whole array.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 1
  int a[5] = {2, 4, 6, 8, 10};
  int (*whole)[5] = &a;
  printf("%d %d\n", (*whole)[n], (void *)whole == (void *)a); // expect: 4 1
  printf("%d %d\n", (int)((char *)(whole + n) - (char *)a), (int)sizeof *whole); // expect: 20 20
  return 0;
}
