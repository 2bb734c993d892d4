// Forty values wait while the innermost operand calls a function that is itself deep.
#include <stdio.h>

int inner(int x) {
  return x * 2 - (x * 5 - (x * 8 - (x * 11 - (x * 14 - (x * 17 - (x * 20 - (x * 23 - (x * 26 -
      (x * 29 - (x * 32 - x * 35))))))))));
}

int main(void) {
  int x;
  scanf("%d", &x); // input: 5
  int result = x * 3 - (x * 10 + (x * 17 + (x * 24 - (x * 31 + (x * 38 + (x * 45 - (x * 52 +
      (x * 59 + (x * 66 - (x * 73 + (x * 80 + (x * 87 - (x * 94 + (x * 101 + (x * 108 - (x * 115
      + (x * 122 + (x * 129 - (x * 136 + (x * 143 + (x * 150 - (x * 157 + (x * 164 + (x * 171 -
      (x * 178 + (x * 185 + (x * 192 - (x * 199 + (x * 206 + (x * 213 - (x * 220 + (x * 227 +
      (x * 234 - (x * 241 + (x * 248 + (x * 255 - (x * 262 + (x * 269 + (x * 276 -
      inner(x + 1))))))))))))))))))))))))))))))))))))))));
  printf("%d\n", result); // expect: -2238
  return 0;
}
