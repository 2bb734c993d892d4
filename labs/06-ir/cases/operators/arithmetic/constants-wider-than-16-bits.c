// A constant may be too wide for one instruction's immediate field.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 3
  printf("%d\n", x + 100000); // expect: 100003
  printf("%d\n", x - 305419896); // expect: -305419893
  printf("%d\n", x * 65537); // expect: 196611
  return 0;
}
