// A parameter after the fourth can be assigned to and have its address taken.
#include <stdio.h>

void add_to(int *target, int amount) {
  *target += amount;
}

int work(int a, int b, int c, int d, int e, int f) {
  int *last = &f;
  add_to(&e, a + b);
  add_to(&d, e++);
  *last += c;
  return d * 10000 + e * 100 + f;
}

int main(void) {
  int e;
  scanf("%d", &e); // input: 5
  for (int i = 0; i < 2; i++)
    printf("%d %d\n", work(1, 2, 3, 4, e, 6), e);
  return 0;
}

// expect: 120909 5
// expect: 120909 5
