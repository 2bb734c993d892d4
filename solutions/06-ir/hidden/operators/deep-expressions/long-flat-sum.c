// A sum of 150 terms needs few registers, if finished temporaries are given back.
#include <stdio.h>

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 1000 31 7
  int result = a + 1 - c + a + b + c - 6 + b + c + a - b + 11 + a + b - c + a + 16 + c - a + b +
      c + 21 - b + c + a + b - 26 + a + b + c - a + 31 + c + a - b + c + 36 + b - c + a + b + 41
      - a + b + c + a - 46 + c + a + b - c + 51 + b + c - a + b + 56 + a - b + c + a + 61 - c +
      a + b + c - 66 + b + c + a - b + 71 + a + b - c + a + 76 + c - a + b + c + 81 - b + c + a
      + b - 86 + a + b + c - a + 91 + c + a - b + c + 96 + b - c + a + b + 101 - a + b + c + a -
      106 + c + a + b - c + 111 + b + c - a + b + 116 + a - b + c + a + 121 - c + a + b + c -
      126 + b + c + a - b + 131 + a + b - c + a + 136 + c - a + b + c + 141 - b + c + a + b -
      146 + a + b + c;
  printf("%d\n", result); // expect: 23749
  return 0;
}
