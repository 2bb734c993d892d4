// The values that library functions return can be stored and used.
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int a, b;
  int matched = scanf("%d %d", &a, &b); // input: -250 6
  int written = printf("%d\n", a); // expect: -250
  printf("%d %d %d\n", matched, written, abs(a)); // expect: 2 5 250
  printf("%d\n", atoi("314")); // expect: 314
  return 0;
}
