// A copy keeps its value when the original changes.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 3 8
  int saved = a;
  a = b;
  b = saved;
  printf("%d %d\n", a, b); // expect: 8 3
  return 0;
}
