// A product far beyond 2 to the 53 still has exact low bits.
#include <stdio.h>

int main(void) {
  unsigned a, b;
  scanf("%u %u", &a, &b); // input: 4294967291 3735928559
  printf("%u %u\n", a * b, b * b); // expect: 2795193685 560833313
  printf("%u\n", 4294967291u * 3735928559u); // expect: 2795193685
  printf("%u\n", b + a - 2000000000); // expect: 1735928554
  printf("%u\n", (b * 1664525u + 1013904223u) % 1000); // expect: 770
  return 0;
}
