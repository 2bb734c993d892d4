// Under a compound assignment, each subscript of a matrix is evaluated once.
#include <stdio.h>

int next(void) {
  int index;
  scanf("%d", &index); // input: 1 1 0 0
  return index;
}

int main(void) {
  int m[2][2];
  m[0][0] = m[0][1] = m[1][0] = 5;
  m[1][1] = 7;
  m[next()][next()] *= 3;
  printf("%d %d %d\n", m[0][0], m[1][1], next()); // expect: 5 21 0
  return 0;
}
