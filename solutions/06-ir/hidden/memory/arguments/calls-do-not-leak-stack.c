// Locals and waiting values stay in place over hundreds of calls with stack arguments.
#include <stdio.h>

int last(int a, int b, int c, int d, int e, int f, int g) {
  if (a % 2 == 0)
    return f;
  return g;
}

int main(void) {
  int count;
  scanf("%d", &count); // input: 200
  int total = 0;
  for (int i = 0; i < count; i++) {
    last(i, 0, 0, 0, 0, 0, 0);
    total = total + last(i, 1, 2, 3, 4, i, count);
  }
  printf("%d %d\n", count, total); // expect: 200 29900
  return 0;
}
