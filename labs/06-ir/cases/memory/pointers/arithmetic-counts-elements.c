// Adding to a pointer moves it by whole elements, not by bytes.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  int squares[6];
  for (int i = 0; i < 6; i++)
    squares[i] = i * i;
  int *p = squares + n;
  printf("%d %d %d\n", *p, *(p + 2), *(p - 1)); // expect: 9 25 4
  printf("%d\n", (int)(p - squares)); // expect: 3
  return 0;
}
