// A return with no value skips the rest of a void function.
#include <stdio.h>

void show_first(int a, int b) {
  printf("%d\n", a); // expect: 6
  return;
  printf("%d\n", b);
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 6 7
  show_first(a, b);
  puts("back"); // expect: back
  return 0;
}
