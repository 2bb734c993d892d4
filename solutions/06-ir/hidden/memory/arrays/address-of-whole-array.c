// &a is the address of a's first element, but adding to it steps over the whole array.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 1
  int a[5];
  a[1] = 4;
  int (*whole)[5] = &a;
  printf("%d %d\n", (*whole)[n], (int)((char *)whole - (char *)a)); // expect: 4 0
  printf("%d %d\n", (int)((char *)(whole + n) - (char *)a), (int)sizeof *whole); // expect: 20 20
  return 0;
}
