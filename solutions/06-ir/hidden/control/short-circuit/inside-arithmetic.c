// Values that are waiting survive the branches of &&, || and ?:.
#include <stdio.h>

int twice(int n) {
  return n + n;
}

int score(int a, int b) {
  return a * 100 + (a && twice(b)) * 10 + (b * 7 - (a > b ? twice(a) : b)) * (a || b);
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 3 5
  printf("%d %d %d %d\n", score(a, b), score(b, a), score(0, b), score(a, 0));
  return 0;
}

// expect: 340 521 30 294
