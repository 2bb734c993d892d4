// Functions and globals may be named after jumps, registers, directives and likely labels.
#include <stdio.h>

int j = 1, sw = 2, zero = 3, v0 = 4, data = 5, L1 = 6, L0[2] = {7, 8};

int nop(int a0) {
  return a0 + j;
}

int syscall(int fp) {
  return fp > sw ? nop(fp) * zero : v0;
}

int move(int li, int la) {
  return syscall(li) + la + data;
}

int main(void) {
  scanf("%d", &j); // input: 10
  printf("%d %d\n", move(L1, L0[1]), move(0, 0)); // expect: 61 9
  return 0;
}
