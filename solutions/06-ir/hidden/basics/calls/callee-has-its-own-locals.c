// Locals of the same name in caller and callee are separate.
#include <stdio.h>

void overwrite(void) {
  int a = 91, b = 92, c = 93;
  printf("%d %d %d\n", a, b, c); // expect: 91 92 93
}

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 1 2 3
  overwrite();
  printf("%d %d %d\n", a, b, c); // expect: 1 2 3
  return 0;
}
