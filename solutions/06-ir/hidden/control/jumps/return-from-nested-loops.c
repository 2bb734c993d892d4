// A return leaves every enclosing loop and gives its frame back.
#include <stdio.h>

int two_squares(int n) {
  for (int a = 0; a * a <= n; a++) {
    for (int b = a; b * b <= n; b++) {
      int sum = a * a + b * b;
      if (sum < n)
        continue;
      if (sum == n)
        return a * 100 + b;
    }
  }
  return -1;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 40
  for (int i = 0; i < 3; i++)
    printf("%d\n", two_squares(n + i));
  return 0;
}

// expect: 206
// expect: 405
// expect: -1
