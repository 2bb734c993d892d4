// A for loop runs its test, its body and its step, in that order.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  for (int i = 0; i < n; i++)
    printf("%d\n", i);
  return 0;
}

// expect: 0
// expect: 1
// expect: 2
