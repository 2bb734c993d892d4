// A loop's counter and total survive the recursive calls in its body.
#include <stdio.h>

int partitions(int n, int largest) {
  if (n == 0)
    return 1;
  if (largest > n)
    largest = n;
  int count = 0;
  for (int part = 1; part <= largest; part++)
    count += partitions(n - part, part);
  return count;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 8
  printf("%d\n", partitions(n, n)); // expect: 22
  return 0;
}
