// A subscript is only pointer addition: it may be negative or come first.
#include <stdio.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: -2
  int a[5];
  for (int k = 0; k < 5; k++)
    a[k] = 11 * k + 11;
  int *middle = &a[2];
  printf("%d %d %d\n", middle[i], middle[-1], middle[-i]); // expect: 11 22 55
  i[middle] = 3[a];
  printf("%d\n", a[0]); // expect: 44
  return 0;
}
