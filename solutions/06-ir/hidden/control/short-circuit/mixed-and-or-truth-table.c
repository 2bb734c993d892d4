// Mixtures of && and || give the right answer for all eight inputs.
#include <stdio.h>

int main(void) {
  int count;
  scanf("%d", &count); // input: 8
  int first = 0, second = 0, third = 0;
  for (int i = 0; i < count; i++) {
    int a = i & 4, b = i & 2, c = i & 1;
    if (a && b || c) first |= 1 << i;
    if (a && (b || c)) second |= 1 << i;
    third |= ((a || b) && (b || c)) << i;
  }
  printf("%d %d %d\n", first, second, third); // expect: 234 224 236
  return 0;
}
