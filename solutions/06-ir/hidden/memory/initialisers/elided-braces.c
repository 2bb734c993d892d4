// Without inner braces, values fill the inner arrays and structs in order.
#include <stdio.h>

struct entry {
  int key;
  int values[2];
};

struct entry global[] = {1, 2, 3, 4, 5};

int main(void) {
  int n;
  scanf("%d", &n); // input: 9
  int m[2][3] = {1, 2, 3, n};
  struct entry local[2] = {n, 7, 8, {6, {n + 1}}};
  printf("%d %d %d\n", m[0][2], m[1][0], m[1][1]); // expect: 3 9 0
  printf("%d %d %d\n", local[0].values[1], local[1].key, local[1].values[0]); // expect: 8 6 10
  printf("%d %d %d\n", // expect: 5 0 2
         global[1].values[0], global[1].values[1], (int)(sizeof global / sizeof *global));
  return 0;
}
