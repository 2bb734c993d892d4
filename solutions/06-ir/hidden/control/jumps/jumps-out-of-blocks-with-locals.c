// Leaving blocks by break or continue does not disturb the variables outside them.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 30
  int sum = 0;
  for (int i = 0;; i++) {
    int square = i * i;
    {
      int rest = square % 3;
      if (rest == 0)
        continue;
      if (i > n)
        break;
    }
    sum += square;
  }
  printf("%d %d\n", n, sum); // expect: 30 5990
  return 0;
}
