// A short inner list is padded with zeros before the next row begins.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 5
  int m[3][3] = {{n}, {n + 1, n + 2}};
  printf("%d %d %d %d\n", m[0][1], m[1][0], m[1][1], m[2][2]); // expect: 0 6 7 0
  return 0;
}
