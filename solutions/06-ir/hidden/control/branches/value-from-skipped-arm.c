// Code after an if cannot count on anything that was loaded inside it.
#include <stdio.h>

int adjust(int x, int y, int change) {
  if (change)
    x = y * 1000 + 70000;
  return x + y * 1000 + 70000;
}

int main(void) {
  int x, y;
  scanf("%d %d", &x, &y); // input: 4 2
  printf("%d %d\n", adjust(x, y, 1), adjust(x, y + 1, 0)); // expect: 144000 73004
  return 0;
}
