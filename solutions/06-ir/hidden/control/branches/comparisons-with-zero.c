// The branches that test against zero treat zero itself correctly.
#include <stdio.h>

int signs(int n) {
  int bits = 0;
  if (n < 0) bits = bits + 1;
  if (n <= 0) bits = bits + 2;
  if (n > 0) bits = bits + 4;
  if (n >= 0) bits = bits + 8;
  if (0 < n) bits = bits + 16;
  if (0 >= n) bits = bits + 32;
  return bits;
}

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: -1 0 1
  printf("%d %d %d\n", signs(a), signs(b), signs(c)); // expect: 35 42 28
  return 0;
}
