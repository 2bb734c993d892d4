// Functions and parameters may be named after jumps, registers and directives.
#include <stdio.h>

int nop(int a0) {
  return a0 + 10;
}

int syscall(int fp, int zero) {
  return nop(fp) * zero;
}

int move(int li, int la, int sw, int data, int L1) {
  return syscall(li, la) + sw * data - L1;
}

int main(void) {
  int j;
  scanf("%d", &j); // input: 10
  printf("%d\n", move(j, 3, 4, 5, 6)); // expect: 74
  return 0;
}
