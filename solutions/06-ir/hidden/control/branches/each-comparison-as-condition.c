// A branch on each comparison is right below, at and above the boundary.
#include <stdio.h>

int relations(int a, int b) {
  int bits = 0;
  if (a < b) bits = bits + 1;
  if (a <= b) bits = bits + 2;
  if (a > b) bits = bits + 4;
  if (a >= b) bits = bits + 8;
  if (a == b) bits = bits + 16;
  if (a != b) bits = bits + 32;
  return bits;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: -2 5
  printf("%d %d %d\n", relations(a, b), relations(a, a), relations(b, a)); // expect: 35 26 44
  printf("%d\n", relations(a * 1000000000, b * 400000000)); // expect: 35
  return 0;
}
