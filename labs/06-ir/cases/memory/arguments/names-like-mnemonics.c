// A C name may also be the name of a MIPS instruction or register.
#include <stdio.h>

int b = 2;
int t0;

int add(int sp, int ra) {
  return sp + ra;
}

int main(void) {
  scanf("%d", &t0); // input: 40
  printf("%d\n", add(t0, b)); // expect: 42
  return 0;
}
