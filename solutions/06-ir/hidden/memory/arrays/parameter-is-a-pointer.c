// An array parameter points to the caller's array and can itself be moved.
#include <stdio.h>

void fill(int a[2], int count, int value) {
  while (count-- > 0) {
    a[0] = value++;
    a++;
  }
}

int main(void) {
  int value;
  scanf("%d", &value); // input: 7
  int a[4];
  fill(a, 4, 0);
  fill(a + 1, 2, value);
  printf("%d %d %d %d\n", a[0], a[1], a[2], a[3]); // expect: 0 7 8 3
  return 0;
}
