// A variable declared in a for is separate from those outside it and in its body.
#include <stdio.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 50
  int sum = 0;
  for (int i = 0, j = 6; i < j; i++, j--) {
    sum += i * j;
    int i = 100;
    sum += i;
  }
  printf("%d %d\n", i, sum); // expect: 50 313
  return 0;
}
