// A short row or string is padded with zeros, and a string that just fits loses its own.
#include <stdio.h>

int rows[3][3] = {{1}, {2, 3}};
int flat[][2] = {1, 2, 3};
char words[][3] = {"xyz", "h", "ij"};
int next = 77;

int main(void) {
  int i;
  scanf("%d", &i); // input: 1
  printf("%d %d %d %d\n", rows[0][i], rows[i][0], rows[i][i], rows[2][0]); // expect: 0 2 3 0
  printf("%d %d %d\n", flat[i][0], flat[i][i], next); // expect: 3 0 77
  printf("%s %d %s\n", (char *)words, words[i][2], words[i + 1]); // expect: xyzh 0 ij
  return 0;
}
