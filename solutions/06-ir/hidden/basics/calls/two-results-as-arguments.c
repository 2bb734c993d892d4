// One call's result is kept while the next argument's call runs.
#include <stdio.h>

int first(int a, int b) {
  return a;
}

int second(int a, int b) {
  return b;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 12 34
  printf("%d %d %d\n", first(a, b), second(a, b), second(5, first(6, 7))); // expect: 12 34 6
  return 0;
}
