// A for loop reads its bound and its counter afresh each time.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 20
  int passes = 0;
  for (int i = 0; i < n - 1; i++) {
    n -= 2;
    if (i == 1)
      i += 3;
    passes++;
  }
  printf("%d %d\n", passes, n); // expect: 6 8
  return 0;
}
