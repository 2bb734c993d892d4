// Incoming stack arguments survive while outgoing ones are being stored.
#include <stdio.h>

int rotate(int turns, int a, int b, int c, int d, int e, int f) {
  if (turns == 0)
    return ((((a * 10 + b) * 10 + c) * 10 + d) * 10 + e) * 10 + f;
  return rotate(turns - 1, f, a, b, c, d, e) + f - e;
}

int main(void) {
  int turns;
  scanf("%d", &turns); // input: 4
  printf("%d\n", rotate(turns, 1, 2, 3, 4, 5, 6)); // expect: 345616
  return 0;
}
