// A function with no return does not run on into the one defined after it.
#include <stdio.h>

void first(int n) {
  printf("first %d\n", n); // expect: first 5
}

void second(int n) {
  printf("second %d\n", n);
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 5
  first(n);
  puts("back"); // expect: back
  return 0;
}
