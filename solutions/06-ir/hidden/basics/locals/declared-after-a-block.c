// Variables before, inside and after a block never overwrite a live one.
#include <stdio.h>

int main(void) {
  int before;
  scanf("%d", &before); // input: 100
  {
    int a = 1, b = 2;
    printf("%d %d\n", a, b); // expect: 1 2
  }
  int after;
  scanf("%d", &after); // input: 200
  {
    int a = 3, b = 4, c = 5;
    printf("%d %d %d\n", a, b, c); // expect: 3 4 5
  }
  printf("%d %d\n", before, after); // expect: 100 200
  return 0;
}
