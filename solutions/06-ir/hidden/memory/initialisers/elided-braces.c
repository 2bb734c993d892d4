// Without inner braces, values fill the inner arrays in order.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 9
  int m[2][3] = {1, 2, 3, n};
  int cube[][2][2] = {n, 7, 8, 6, {5, 4, {n + 1}}};
  printf("%d %d %d\n", m[0][2], m[1][0], m[1][1]); // expect: 3 9 0
  printf("%d %d %d\n", cube[0][1][0], cube[1][0][1], cube[1][1][0]); // expect: 8 4 10
  return 0;
}
