// In x[f(y)] += z the address is worked out once, so f is called once.
#include <stdio.h>

int f(int y) {
  puts("called"); // expect: called
  return y - 1;
}

int main(void) {
  int y, z;
  scanf("%d %d", &y, &z); // input: 2 5
  int x[2];
  x[0] = 10;
  x[1] = 20;
  x[f(y)] += z;
  printf("%d %d\n", x[0], x[1]); // expect: 10 25
  return 0;
}
