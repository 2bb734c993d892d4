// Two functions call each other, one of them before its definition.
#include <stdio.h>

int is_odd(int n);

int is_even(int n) {
  if (n == 0)
    return 1;
  return is_odd(n - 1);
}

int is_odd(int n) {
  if (n == 0)
    return 0;
  return is_even(n - 1);
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 13
  printf("%d %d\n", is_even(n), is_odd(n)); // expect: 0 1
  return 0;
}
