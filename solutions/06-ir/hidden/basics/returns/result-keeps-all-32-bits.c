// Only main's result is cut down to an exit status.
#include <stdio.h>

int read_number(void) {
  int n;
  scanf("%d", &n); // input: -1234567890
  return n;
}

int largest(void) {
  return 2147483647;
}

int main(void) {
  printf("%d\n", read_number()); // expect: -1234567890
  printf("%d\n", largest()); // expect: 2147483647
  return 0;
}
