// An initialiser inside a loop runs on every pass.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  while (n > 0) {
    int total = 10;
    total += n--;
    printf("%d\n", total);
  }
  return 0;
}

// expect: 13
// expect: 12
// expect: 11
