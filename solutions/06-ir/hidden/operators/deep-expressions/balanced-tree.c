// Both operands of every operator are themselves large expressions.
#include <stdio.h>

int main(void) {
  unsigned a, b, c, d, e;
  scanf("%u %u %u %u %u", &a, &b, &c, &d, &e); // input: 3 14 159 26 5
  unsigned result = (((((b + e) * (d + c)) - ((e + b) * (a + b))) + (((e + c) * (c + c)) - ((b +
      a) * (a + e)))) * ((((c + d) * (e + b)) - ((b + b) * (e + e))) + (((c + e) * (c + a)) -
      ((b + a) * (c + c))))) - (((((d + b) * (a + b)) - ((e + c) * (e + e))) + (((b + c) * (b +
      e)) - ((a + c) * (e + d)))) * ((((a + b) * (b + c)) - ((c + e) * (b + a))) + (((c + e) *
      (c + a)) - ((e + b) * (d + b)))));
  printf("%u\n", result); // expect: 1416874471
  return 0;
}
