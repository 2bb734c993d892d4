// Nested loops of different kinds each jump back to their own test.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 5
  int sum = 0;
  for (int i = 1; i <= n; i++) {
    int j = 0;
    while (j < i) {
      int k = j++;
      do
        sum += i * k;
      while (--k > 0);
    }
  }
  printf("%d\n", sum); // expect: 154
  return 0;
}
