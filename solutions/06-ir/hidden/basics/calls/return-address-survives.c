// Each of a chain of calls comes back to its own caller.
#include <stdio.h>

int inner(int n) {
  puts("inner"); // expect: inner
  return n;
}

int middle(int n) {
  int result = inner(n);
  puts("middle"); // expect: middle
  return result;
}

int outer(int n) {
  int result = middle(n);
  puts("outer"); // expect: outer
  return result;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 58
  printf("%d\n", outer(n)); // expect: 58
  return 0;
}
